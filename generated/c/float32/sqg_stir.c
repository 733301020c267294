/* The first advection by the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_stir)
{
  FIELD(float, change, 0);
  FIELD(float, flow_and_slope, 1);
  FIELD(float, noise, 2);
  const float root_step = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float flow_and_slope_1 = flow_and_slope[2][y][x];
      float noise_1 = noise[0][y][x];
      float sigma_1 = noise_1*root_step;
      float flow_and_slope_2 = flow_and_slope[3][y][x];
      float noise_2 = noise[1][y][x];
      float sigma_2 = noise_2*root_step;
      float new_1 = flow_and_slope_1*sigma_1 + flow_and_slope_2*sigma_2;
      change[0][y][x] = new_1;
    }
  }
}
