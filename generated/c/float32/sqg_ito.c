/* The products of a step.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_ito)
{
  FIELD(float, change, 0);
  FIELD(float, courant, 1);
  FIELD(float, flow_and_slope, 2);
  FIELD(float, noise, 3);
  const float dt = reals[slot[0]];
  const int first_courant = ints[slot[1]];
  const float per_dx = reals[slot[2]];
  const float per_dy = reals[slot[3]];
  const float random_ = reals[slot[4]];
  const float root_step = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float reduced0 = 0;
    ROW(flow_and_slope_row0, flow_and_slope[2][y][x_0]);
    ROW(noise_row0, noise[8][y][x_0]);
    ROW(flow_and_slope_row1, flow_and_slope[0][y][x_0]);
    ROW(noise_row1, noise[2][y][x_0]);
    ROW(noise_row2, noise[0][y][x_0]);
    ROW(flow_and_slope_row2, flow_and_slope[3][y][x_0]);
    ROW(noise_row3, noise[9][y][x_0]);
    ROW(flow_and_slope_row3, flow_and_slope[1][y][x_0]);
    ROW(noise_row4, noise[3][y][x_0]);
    ROW(noise_row5, noise[1][y][x_0]);
    ROW(noise_row6, noise[5][y][x_0]);
    ROW(noise_row7, noise[6][y][x_0]);
    ROW(noise_row8, noise[7][y][x_0]);
    ROW(change_row0, change[0][y][x_0]);
    ROW(change_row1, change[1][y][x_0]);
    ROW(change_row2, change[2][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      float flow_and_slope_1 = flow_and_slope_row0[x];
      float noise_1 = noise_row0[x];
      float flow_and_slope_2 = flow_and_slope_row1[x];
      float noise_2 = noise_row1[x];
      float noise_3 = noise_row2[x];
      float sigma_1 = noise_3*root_step;
      float alpha_1 = dt*(0.5f*noise_1 + flow_and_slope_2 + noise_2) + random_*sigma_1;
      float flow_and_slope_3 = flow_and_slope_row2[x];
      float noise_4 = noise_row3[x];
      float flow_and_slope_4 = flow_and_slope_row3[x];
      float noise_5 = noise_row4[x];
      float noise_6 = noise_row5[x];
      float sigma_2 = noise_6*root_step;
      float alpha_2 = dt*(0.5f*noise_4 + flow_and_slope_4 + noise_5) + random_*sigma_2;
      float new_1 = -alpha_1*flow_and_slope_1 - alpha_2*flow_and_slope_3;
      float noise_7 = noise_row6[x];
      float noise_8 = noise_row7[x];
      float flux_1 = flow_and_slope_1*noise_7 + flow_and_slope_3*noise_8;
      float new_2 = 0.5f*dt*flux_1;
      float noise_9 = noise_row8[x];
      float flux_2 = flow_and_slope_1*noise_8 + flow_and_slope_3*noise_9;
      float new_3 = 0.5f*dt*flux_2;
      float crossing_1 = per_dx*magnitude(flow_and_slope_2) + per_dy*magnitude(flow_and_slope_4);
      float new_4 = 0.125f*crossing_1*dt;
      change_row0[x] = new_1;
      change_row1[x] = new_2;
      change_row2[x] = new_3;
      reduced0 = larger(reduced0, new_4);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
