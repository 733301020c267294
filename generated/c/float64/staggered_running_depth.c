/* The depth before the sources.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_running_depth)
{
  FIELD(real, rest_depth, 0);
  FIELD(real, running_depth, 1);
  FIELD(real, state, 2);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(running_depth_row0, running_depth[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      running_depth_row0[x] = h_1;
    }
  }
}
