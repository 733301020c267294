/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_step_limit)
{
  FIELD(real, flow_and_slope, 0);
  FIELD(real, rates, 1);
  const real per_cfl = reals[slot[0]];
  const real per_dx = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  const real per_speed = reals[slot[3]];
  const real per_speed_squared = reals[slot[4]];
  const real viscous_rate = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? rates[0][0][y] : 0;
    ROW(flow_and_slope_row0, flow_and_slope[0][y][x_0]);
    ROW(flow_and_slope_row1, flow_and_slope[1][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real flow_and_slope_1 = flow_and_slope_row0[x];
      real flow_and_slope_2 = flow_and_slope_row1[x];
      real crossing_1 = per_dx*magnitude(flow_and_slope_1) + per_dy*magnitude(flow_and_slope_2);
      real rate_1 = crossing_1*(crossing_1*per_speed_squared + per_speed) + viscous_rate;
      real new_1 = per_cfl*rate_1;
      reduced0 = larger(reduced0, new_1);
    }
    rates[0][0][y] = reduced0;
  }
}
