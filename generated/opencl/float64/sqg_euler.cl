/* The products of a step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_euler(CONTROL, __global real *change, __global real *courant, __global real *flow_and_slope, __global real *noise)
#endif
{
  ENTER;
  FIELD(change, 0);
  FIELD(courant, 1);
  FIELD(flow_and_slope, 2);
  FIELD(noise, 3);
  const real dt = reals[SLOT(4, 0)];
  const int first_courant = ints[SLOT(4, 1)];
  const real per_dx = reals[SLOT(4, 2)];
  const real per_dy = reals[SLOT(4, 3)];
  const real root_step = reals[SLOT(4, 4)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv flow_and_slope_1 = LOAD(flow_and_slope, 2, y, x);
      realv flow_and_slope_2 = LOAD(flow_and_slope, 0, y, x);
      realv noise_1 = LOAD(noise, 2, y, x);
      realv noise_2 = LOAD(noise, 0, y, x);
      realv sigma_1 = noise_2*root_step;
      realv alpha_1 = dt*(flow_and_slope_2 + noise_1) + sigma_1;
      realv flow_and_slope_3 = LOAD(flow_and_slope, 3, y, x);
      realv flow_and_slope_4 = LOAD(flow_and_slope, 1, y, x);
      realv noise_3 = LOAD(noise, 3, y, x);
      realv noise_4 = LOAD(noise, 1, y, x);
      realv sigma_2 = noise_4*root_step;
      realv alpha_2 = dt*(flow_and_slope_4 + noise_3) + sigma_2;
      realv new_1 = -alpha_1*flow_and_slope_1 - alpha_2*flow_and_slope_3;
      realv crossing_1 = per_dx*magnitude(flow_and_slope_2) + per_dy*magnitude(flow_and_slope_4);
      realv new_2 = REAL(0.125)*crossing_1*dt;
      STORE(change, 0, y, x, new_1);
      ADD_MAX(reduced0, new_2);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
