/* The products of a step.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_euler)
{
  FIELD(real, change, 0);
  FIELD(real, courant, 1);
  FIELD(real, flow_and_slope, 2);
  FIELD(real, noise, 3);
  const real dt = reals[slot[0]];
  const int first_courant = ints[slot[1]];
  const real per_dx = reals[slot[2]];
  const real per_dy = reals[slot[3]];
  const real root_step = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(flow_and_slope_row0, flow_and_slope[2][y][x_0]);
    ROW(flow_and_slope_row1, flow_and_slope[0][y][x_0]);
    ROW(noise_row0, noise[2][y][x_0]);
    ROW(noise_row1, noise[0][y][x_0]);
    ROW(flow_and_slope_row2, flow_and_slope[3][y][x_0]);
    ROW(flow_and_slope_row3, flow_and_slope[1][y][x_0]);
    ROW(noise_row2, noise[3][y][x_0]);
    ROW(noise_row3, noise[1][y][x_0]);
    ROW(change_row0, change[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real flow_and_slope_1 = flow_and_slope_row0[x];
      real flow_and_slope_2 = flow_and_slope_row1[x];
      real noise_1 = noise_row0[x];
      real noise_2 = noise_row1[x];
      real sigma_1 = noise_2*root_step;
      real alpha_1 = dt*(flow_and_slope_2 + noise_1) + sigma_1;
      real flow_and_slope_3 = flow_and_slope_row2[x];
      real flow_and_slope_4 = flow_and_slope_row3[x];
      real noise_3 = noise_row2[x];
      real noise_4 = noise_row3[x];
      real sigma_2 = noise_4*root_step;
      real alpha_2 = dt*(flow_and_slope_4 + noise_3) + sigma_2;
      real new_1 = -alpha_1*flow_and_slope_1 - alpha_2*flow_and_slope_3;
      real crossing_1 = per_dx*magnitude(flow_and_slope_2) + per_dy*magnitude(flow_and_slope_4);
      real new_2 = REAL(0.125)*crossing_1*dt;
      change_row0[x] = new_1;
      reduced0 = larger(reduced0, new_2);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
