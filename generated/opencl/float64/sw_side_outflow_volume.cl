/* Let exactly its discharge through a side of the kind `outflow`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_outflow_volume(CONTROL, __global real *conveyance, __global real *faces, __global real *state)
#endif
{
  ENTER;
  FIELD(conveyance, 0);
  FIELD(faces, 1);
  FIELD(state, 2);
  const int columns = ints[SLOT(3, 0)];
  const real dry_depth = reals[SLOT(3, 1)];
  const real gravity = reals[SLOT(3, 2)];
  const real inward = reals[SLOT(3, 3)];
  const int normal = ints[SLOT(3, 4)];
  const int rows = ints[SLOT(3, 5)];
  const int side_start = ints[SLOT(3, 6)];
  EACH_ROW
  {
    int row_1 = ismaller(rows - 1, ilarger(0, y));
    ALONG_ROW
    {
      int column_1 = ismaller(columns - 1, ilarger(0, x));
      realv state_1 = AT(state, 0, row_1, column_1);
      int chosen_1 = ichoose(normal == 1, row_1, column_1);
      int along_1 = chosen_1 - side_start;
      realv conveyance_1 = AT(conveyance, 0, 0, along_1);
      realv inverse_cbrt_1 = inverse_cbrt(larger(state_1, dry_depth));
      realv uniform_1 = conveyance_1*inverse_cbrt_1*state_1;
      realv c_1 = sqrt(gravity*state_1);
      realv state_2 = AT(state, normal, row_1, column_1);
      realv u_1 = inward*state_2/larger(state_1, dry_depth);
      realv leaving_1 = -smaller(uniform_1, larger(c_1, -u_1));
      realv new_1 = REAL(2.0)*inward*leaving_1*state_1;
      STORE(faces, 1, y, x, new_1);
    }
  }
}
