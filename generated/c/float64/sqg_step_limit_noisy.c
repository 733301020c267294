/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_step_limit_noisy)
{
  FIELD(real, flow_and_slope, 0);
  FIELD(real, noise, 1);
  FIELD(real, rates, 2);
  const real per_cfl = reals[slot[0]];
  const real per_dx = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  const real per_speed = reals[slot[3]];
  const real per_speed_squared = reals[slot[4]];
  const real per_variance = reals[slot[5]];
  const real per_variance_squared = reals[slot[6]];
  const real viscous_rate = reals[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? rates[0][0][y] : 0;
    ROW(flow_and_slope_row0, flow_and_slope[0][y][x_0]);
    ROW(noise_row0, noise[2][y][x_0]);
    ROW(flow_and_slope_row1, flow_and_slope[1][y][x_0]);
    ROW(noise_row1, noise[3][y][x_0]);
    ROW(noise_row2, noise[4][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real flow_and_slope_1 = flow_and_slope_row0[x];
      real noise_1 = noise_row0[x];
      real drifted_1 = flow_and_slope_1 + noise_1;
      real flow_and_slope_2 = flow_and_slope_row1[x];
      real noise_2 = noise_row1[x];
      real drifted_2 = flow_and_slope_2 + noise_2;
      real crossing_1 = per_dx*magnitude(drifted_1) + per_dy*magnitude(drifted_2);
      real noise_3 = noise_row2[x];
      real rate_1 = crossing_1*(crossing_1*per_speed_squared + per_speed) + noise_3*(noise_3*per_variance_squared + per_variance) + viscous_rate;
      real new_1 = per_cfl*rate_1;
      reduced0 = larger(reduced0, new_1);
    }
    rates[0][0][y] = reduced0;
  }
}
