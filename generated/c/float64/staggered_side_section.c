/* Sums along a side, for its mean velocity and level.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_section)
{
  FIELD(real, rest_depth, 0);
  FIELD(real, rest_level, 1);
  FIELD(real, section, 2);
  FIELD(int, side_cells, 3);
  FIELD(real, state, 4);
  const real inward = reals[slot[0]];
  const int normal = ints[slot[1]];
  const int outer_column = ints[slot[2]];
  const int outer_row = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? section[0][0][0] : 0;
    real reduced1 = GOING_ON ? section[0][0][1] : 0;
    real reduced2 = GOING_ON ? section[0][0][2] : 0;
    real reduced3 = GOING_ON ? section[0][0][3] : 0;
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(rest_level_row0, rest_level[0][0][0]);
    #pragma omp simd reduction(+:reduced0) reduction(+:reduced1) reduction(+:reduced2) reduction(+:reduced3)
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      real rest_depth_1 = rest_depth_row0[side_cells_1*(int)(rest_depth_pitch) + side_cells_2];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real state_2 = state_row1[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(state_pitch)];
      real u_1 = inward*state_2;
      real new_1 = h_1*u_1;
      real new_2 = h_1*h_1;
      real rest_level_1 = rest_level_row0[side_cells_1*(int)(rest_level_pitch) + side_cells_2];
      real eta_1 = rest_level_1 + state_1;
      real new_3 = eta_1*(h_1*h_1);
      reduced0 += h_1;
      reduced1 += new_1;
      reduced2 += new_2;
      reduced3 += new_3;
    }
    section[0][0][0] = reduced0;
    section[0][0][1] = reduced1;
    section[0][0][2] = reduced2;
    section[0][0][3] = reduced3;
  }
}
