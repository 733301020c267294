/* A side's recent velocity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_slow_flow(CONTROL, __global real *next_slow_flow, __global real *rest_depth, __global int *side_cells, __global real *slow_flow, __global real *state)
#endif
{
  ENTER;
  FIELD(next_slow_flow, 0);
  FIELD(rest_depth, 1);
  FIELD(side_cells, 2);
  FIELD(slow_flow, 3);
  FIELD(state, 4);
  const real dt = reals[SLOT(5, 0)];
  const real gravity = reals[SLOT(5, 1)];
  const real inward = reals[SLOT(5, 2)];
  const int normal = ints[SLOT(5, 3)];
  const int outer_column = ints[SLOT(5, 4)];
  const int outer_row = ints[SLOT(5, 5)];
  const real response = reals[SLOT(5, 6)];
  EACH_ROW
  {
    realv share_1 = smaller(REAL(1.0), dt/response);
    ALONG_ROW
    {
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv c_1 = sqrt(gravity*h_1);
      realv slow_flow_1 = LOAD(slow_flow, 0, 0, x);
      realv state_2 = AT(state, normal, outer_row + side_cells_1, outer_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv slow_1 = share_1*(-slow_flow_1 + u_1) + slow_flow_1;
      realv held_1 = smaller(c_1, slow_1);
      realv new_1 = larger(held_1, -c_1);
      STORE(next_slow_flow, 0, 0, x, new_1);
    }
  }
}
