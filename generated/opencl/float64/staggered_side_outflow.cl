/* The water beyond a side of the kind `outflow`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_outflow(CONTROL, __global real *conveyance, __global real *outside, __global real *rest_depth, __global int *side_cells, __global real *state)
#endif
{
  ENTER;
  FIELD(conveyance, 0);
  FIELD(outside, 1);
  FIELD(rest_depth, 2);
  FIELD(side_cells, 3);
  FIELD(state, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  const real gravity = reals[SLOT(5, 1)];
  const int inner_column = ints[SLOT(5, 2)];
  const int inner_row = ints[SLOT(5, 3)];
  const real inward = reals[SLOT(5, 4)];
  const int normal = ints[SLOT(5, 5)];
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    realv new_2 = REAL(0.0);
    realv new_3 = REAL(0.0);
    ALONG_ROW
    {
      realv conveyance_1 = LOAD(conveyance, 0, 0, x);
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv inverse_cbrt_1 = inverse_cbrt(larger(h_1, dry_depth));
      realv uniform_1 = conveyance_1*h_1*inverse_cbrt_1;
      realv c_1 = sqrt(gravity*h_1);
      realv state_2 = AT(state, normal, inner_row + side_cells_1, inner_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv leaving_1 = -smaller(uniform_1, larger(c_1, -u_1));
      STORE(outside, 0, 0, x, new_1);
      STORE(outside, 1, 0, x, leaving_1);
      STORE(outside, 2, 0, x, leaving_1);
      STORE(outside, 3, 0, x, new_2);
      STORE(outside, 4, 0, x, new_3);
    }
  }
}
