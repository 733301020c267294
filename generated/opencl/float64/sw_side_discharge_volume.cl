/* Let exactly its discharge through a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_discharge_volume(CONTROL, __global real *all_shares, __global real *faces, __global real *shares, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(all_shares, 0);
  FIELD(faces, 1);
  FIELD(shares, 2);
  FIELD(signal, 3);
  FIELD(state, 4);
  const int columns = ints[SLOT(5, 0)];
  const real gravity = reals[SLOT(5, 1)];
  const real inward = reals[SLOT(5, 2)];
  const int normal = ints[SLOT(5, 3)];
  const real per_width = reals[SLOT(5, 4)];
  const int rows = ints[SLOT(5, 5)];
  const int side_start = ints[SLOT(5, 6)];
  EACH_ROW
  {
    int row_1 = ismaller(rows - 1, ilarger(0, y));
    realv signal_1 = AT(signal, 0, 0, 0);
    realv all_shares_1 = AT(all_shares, 0, 0, 0);
    ALONG_ROW
    {
      int column_1 = ismaller(columns - 1, ilarger(0, x));
      realv state_1 = AT(state, 0, row_1, column_1);
      realv c_1 = sqrt(gravity*state_1);
      int chosen_1 = ichoose(normal == 1, row_1, column_1);
      int along_1 = chosen_1 - side_start;
      realv shares_1 = AT(shares, 0, 0, along_1);
      realv share_1 = shares_1/larger(REAL(1e-30), all_shares_1);
      realv q_1 = larger(-c_1*state_1, per_width*share_1*signal_1);
      realv new_1 = REAL(2.0)*inward*q_1;
      STORE(faces, 1, y, x, new_1);
    }
  }
}
