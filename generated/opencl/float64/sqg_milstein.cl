/* The products of a step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_milstein(CONTROL, __global real *advected_slope, __global real *change, __global real *courant, __global real *flow_and_slope, __global real *noise)
#endif
{
  ENTER;
  FIELD(advected_slope, 0);
  FIELD(change, 1);
  FIELD(courant, 2);
  FIELD(flow_and_slope, 3);
  FIELD(noise, 4);
  const real dt = reals[SLOT(5, 0)];
  const int first_courant = ints[SLOT(5, 1)];
  const real per_dx = reals[SLOT(5, 2)];
  const real per_dy = reals[SLOT(5, 3)];
  const real root_step = reals[SLOT(5, 4)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv advected_slope_1 = LOAD(advected_slope, 0, y, x);
      realv noise_1 = LOAD(noise, 0, y, x);
      realv sigma_1 = noise_1*root_step;
      realv advected_slope_2 = LOAD(advected_slope, 1, y, x);
      realv noise_2 = LOAD(noise, 1, y, x);
      realv sigma_2 = noise_2*root_step;
      realv twice_1 = advected_slope_1*sigma_1 + advected_slope_2*sigma_2;
      realv flow_and_slope_1 = LOAD(flow_and_slope, 2, y, x);
      realv flow_and_slope_2 = LOAD(flow_and_slope, 0, y, x);
      realv noise_3 = LOAD(noise, 2, y, x);
      realv alpha_1 = dt*(flow_and_slope_2 + noise_3) + sigma_1;
      realv flow_and_slope_3 = LOAD(flow_and_slope, 3, y, x);
      realv flow_and_slope_4 = LOAD(flow_and_slope, 1, y, x);
      realv noise_4 = LOAD(noise, 3, y, x);
      realv alpha_2 = dt*(flow_and_slope_4 + noise_4) + sigma_2;
      realv new_1 = REAL(0.5)*twice_1 - alpha_1*flow_and_slope_1 - alpha_2*flow_and_slope_3;
      realv crossing_1 = per_dx*magnitude(flow_and_slope_2) + per_dy*magnitude(flow_and_slope_4);
      realv new_2 = REAL(0.125)*crossing_1*dt;
      STORE(change, 0, y, x, new_1);
      ADD_MAX(reduced0, new_2);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
