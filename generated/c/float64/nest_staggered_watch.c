/* Look for a wave.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_watch)
{
  FIELD(real, calm, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, rest_level, 2);
  FIELD(real, state, 3);
  FIELD(real, unrest, 4);
  const real gravity = reals[slot[0]];
  const int left = ints[slot[1]];
  const real negligible = reals[slot[2]];
  const int top = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? unrest[0][0][-top + y] : 0;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(calm_row0, calm[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real state_2 = state_row1[x];
      real state_3 = state_row2[x];
      real rest_level_1 = rest_level_row0[x];
      real eta_1 = rest_level_1 + state_1;
      real calm_1 = calm_row0[x];
      real new_1 = -h_1*negligible + (magnitude(state_2) + magnitude(state_3))*sqrt(h_1/gravity) + magnitude(calm_1 - eta_1);
      reduced0 = larger(reduced0, new_1);
    }
    unrest[0][0][-top + y] = reduced0;
  }
}
