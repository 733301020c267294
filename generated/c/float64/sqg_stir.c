/* The first advection by the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_stir)
{
  FIELD(double, change, 0);
  FIELD(double, flow_and_slope, 1);
  FIELD(double, noise, 2);
  const double root_step = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double flow_and_slope_1 = flow_and_slope[2][y][x];
      double noise_1 = noise[0][y][x];
      double sigma_1 = noise_1*root_step;
      double flow_and_slope_2 = flow_and_slope[3][y][x];
      double noise_2 = noise[1][y][x];
      double sigma_2 = noise_2*root_step;
      double new_1 = flow_and_slope_1*sigma_1 + flow_and_slope_2*sigma_2;
      change[0][y][x] = new_1;
    }
  }
}
