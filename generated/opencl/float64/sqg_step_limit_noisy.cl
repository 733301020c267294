/* The allowed step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_step_limit_noisy(CONTROL, __global real *flow_and_slope, __global real *noise, __global real *rates)
#endif
{
  ENTER;
  FIELD(flow_and_slope, 0);
  FIELD(noise, 1);
  FIELD(rates, 2);
  const real per_cfl = reals[SLOT(3, 0)];
  const real per_dx = reals[SLOT(3, 1)];
  const real per_dy = reals[SLOT(3, 2)];
  const real per_speed = reals[SLOT(3, 3)];
  const real per_speed_squared = reals[SLOT(3, 4)];
  const real per_variance = reals[SLOT(3, 5)];
  const real per_variance_squared = reals[SLOT(3, 6)];
  const real viscous_rate = reals[SLOT(3, 7)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv flow_and_slope_1 = LOAD(flow_and_slope, 0, y, x);
      realv noise_1 = LOAD(noise, 2, y, x);
      realv drifted_1 = flow_and_slope_1 + noise_1;
      realv flow_and_slope_2 = LOAD(flow_and_slope, 1, y, x);
      realv noise_2 = LOAD(noise, 3, y, x);
      realv drifted_2 = flow_and_slope_2 + noise_2;
      realv crossing_1 = per_dx*magnitude(drifted_1) + per_dy*magnitude(drifted_2);
      realv noise_3 = LOAD(noise, 4, y, x);
      realv rate_1 = crossing_1*(crossing_1*per_speed_squared + per_speed) + noise_3*(noise_3*per_variance_squared + per_variance) + viscous_rate;
      realv new_1 = per_cfl*rate_1;
      ADD_MAX(reduced0, new_1);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, y));
  }
}
