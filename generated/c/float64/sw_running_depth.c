/* The depth before the sources.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_running_depth)
{
  FIELD(real, running_depth, 0);
  FIELD(real, state, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(state_row0, state[0][y][x_0]);
    ROW(running_depth_row0, running_depth[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      running_depth_row0[x] = state_1;
    }
  }
}
