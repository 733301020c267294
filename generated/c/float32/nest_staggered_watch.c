/* Look for a wave.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_watch)
{
  FIELD(float, calm, 0);
  FIELD(float, rest_depth, 1);
  FIELD(float, rest_level, 2);
  FIELD(float, state, 3);
  FIELD(float, unrest, 4);
  const float gravity = reals[slot[0]];
  const int left = ints[slot[1]];
  const float negligible = reals[slot[2]];
  const int top = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float reduced0 = 0;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(calm_row0, calm[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      float rest_depth_1 = rest_depth_row0[x];
      float state_1 = state_row0[x];
      float h_1 = rest_depth_1 + state_1;
      float state_2 = state_row1[x];
      float state_3 = state_row2[x];
      float rest_level_1 = rest_level_row0[x];
      float eta_1 = rest_level_1 + state_1;
      float calm_1 = calm_row0[x];
      float new_1 = -h_1*negligible + (magnitude(state_2) + magnitude(state_3))*sqrtf(h_1/gravity) + magnitude(calm_1 - eta_1);
      reduced0 = larger(reduced0, new_1);
    }
    unrest[0][0][-top + y] = reduced0;
  }
}
