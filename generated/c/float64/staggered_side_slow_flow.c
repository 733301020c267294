/* A side's recent velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_slow_flow)
{
  FIELD(real, next_slow_flow, 0);
  FIELD(real, rest_depth, 1);
  FIELD(int, side_cells, 2);
  FIELD(real, slow_flow, 3);
  FIELD(real, state, 4);
  const real dt = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const real inward = reals[slot[2]];
  const int normal = ints[slot[3]];
  const int outer_column = ints[slot[4]];
  const int outer_row = ints[slot[5]];
  const real response = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real share_1 = smaller(REAL(1.0),dt/response);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(slow_flow_row0, slow_flow[0][0][x_0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(next_slow_flow_row0, next_slow_flow[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      real rest_depth_1 = rest_depth_row0[side_cells_1*(int)(rest_depth_pitch) + side_cells_2];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real c_1 = sqrt(gravity*h_1);
      real slow_flow_1 = slow_flow_row0[x];
      real state_2 = state_row1[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(state_pitch)];
      real u_1 = inward*state_2;
      real slow_1 = share_1*(-slow_flow_1 + u_1) + slow_flow_1;
      real held_1 = smaller(c_1,slow_1);
      real new_1 = larger(held_1,-c_1);
      next_slow_flow_row0[x] = new_1;
    }
  }
}
