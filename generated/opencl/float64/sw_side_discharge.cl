/* Ghost cells of a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_discharge(CONTROL, __global real *all_shares, __global real *bed, __global real *shares, __global real *signal, __global real *state)
#endif
{
  ENTER;
  FIELD(all_shares, 0);
  FIELD(bed, 1);
  FIELD(shares, 2);
  FIELD(signal, 3);
  FIELD(state, 4);
  const int columns = ints[SLOT(5, 0)];
  const real dry_depth = reals[SLOT(5, 1)];
  const real gravity = reals[SLOT(5, 2)];
  const real inward = reals[SLOT(5, 3)];
  const int normal = ints[SLOT(5, 4)];
  const real per_width = reals[SLOT(5, 5)];
  const int rows = ints[SLOT(5, 6)];
  const int side_start = ints[SLOT(5, 7)];
  EACH_ROW
  {
    int row_1 = ismaller(rows - 1, ilarger(0, y));
    realv signal_1 = AT(signal, 0, 0, 0);
    realv all_shares_1 = AT(all_shares, 0, 0, 0);
    realv new_2 = REAL(0.0);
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
      realv cubed_1 = larger((dry_depth*dry_depth*dry_depth), (q_1*q_1)/gravity);
      realv inverse_cbrt_1 = inverse_cbrt(cubed_1);
      realv chosen_2 = choose(q_1 > REAL(0.0), cubed_1*(inverse_cbrt_1*inverse_cbrt_1), REAL(0.0));
      realv bed_1 = LOAD(bed, 0, y, x);
      realv bed_2 = AT(bed, 0, row_1, column_1);
      realv rise_1 = -bed_1 + bed_2;
      realv level_depth_1 = rise_1 + state_1;
      realv depth_1 = larger(chosen_2, level_depth_1);
      realv new_1 = depth_1*inward*q_1/larger(depth_1, dry_depth);
      STORE(state, 0, y, x, depth_1);
      STORE(state, normal, y, x, new_1);
      STORE(state, 3 - normal, y, x, new_2);
    }
  }
}
