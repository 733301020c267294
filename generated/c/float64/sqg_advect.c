/* The first advection by the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_advect)
{
  FIELD(real, change, 0);
  FIELD(real, flow_and_slope, 1);
  FIELD(real, noise, 2);
  const real root_step = reals[slot[0]];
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
      real flow_and_slope_1 = flow_and_slope_row0[x];
      real noise_1 = noise_row0[x];
      real sigma_1 = noise_1*root_step;
      real flow_and_slope_2 = flow_and_slope_row1[x];
      real noise_2 = noise_row1[x];
      real sigma_2 = noise_2*root_step;
      real new_1 = flow_and_slope_1*sigma_1 + flow_and_slope_2*sigma_2;
      change_row0[x] = new_1;
    }
  }
}
