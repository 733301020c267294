/* The first advection by the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_advect)
{
  FIELD(double, change, 0);
  FIELD(double, flow_and_slope, 1);
  FIELD(double, noise, 2);
  const double root_step = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(flow_and_slope_row0, flow_and_slope[2][y][x_0]);
    ROW(noise_row0, noise[0][y][x_0]);
    ROW(flow_and_slope_row1, flow_and_slope[3][y][x_0]);
    ROW(noise_row1, noise[1][y][x_0]);
    ROW(change_row0, change[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double flow_and_slope_1 = flow_and_slope_row0[x];
      double noise_1 = noise_row0[x];
      double sigma_1 = noise_1*root_step;
      double flow_and_slope_2 = flow_and_slope_row1[x];
      double noise_2 = noise_row1[x];
      double sigma_2 = noise_2*root_step;
      double new_1 = flow_and_slope_1*sigma_1 + flow_and_slope_2*sigma_2;
      change_row0[x] = new_1;
    }
  }
}
