/* The allowed step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_step_limit(CONTROL, __global real *flow_and_slope, __global real *rates)
#endif
{
  ENTER;
  FIELD(flow_and_slope, 0);
  FIELD(rates, 1);
  const real per_cfl = reals[SLOT(2, 0)];
  const real per_dx = reals[SLOT(2, 1)];
  const real per_dy = reals[SLOT(2, 2)];
  const real per_speed = reals[SLOT(2, 3)];
  const real per_speed_squared = reals[SLOT(2, 4)];
  const real viscous_rate = reals[SLOT(2, 5)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv flow_and_slope_1 = LOAD(flow_and_slope, 0, y, x);
      realv flow_and_slope_2 = LOAD(flow_and_slope, 1, y, x);
      realv crossing_1 = per_dx*magnitude(flow_and_slope_1) + per_dy*magnitude(flow_and_slope_2);
      realv rate_1 = crossing_1*(crossing_1*per_speed_squared + per_speed) + viscous_rate;
      realv new_1 = per_cfl*rate_1;
      ADD_MAX(reduced0, new_1);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, y));
  }
}
