/* The products of a step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_calm(CONTROL, __global real *change, __global real *courant, __global real *flow_and_slope)
#endif
{
  ENTER;
  FIELD(change, 0);
  FIELD(courant, 1);
  FIELD(flow_and_slope, 2);
  const real dt = reals[SLOT(3, 0)];
  const int first_courant = ints[SLOT(3, 1)];
  const real per_dx = reals[SLOT(3, 2)];
  const real per_dy = reals[SLOT(3, 3)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv flow_and_slope_1 = LOAD(flow_and_slope, 0, y, x);
      realv flow_and_slope_2 = LOAD(flow_and_slope, 2, y, x);
      realv flow_and_slope_3 = LOAD(flow_and_slope, 1, y, x);
      realv flow_and_slope_4 = LOAD(flow_and_slope, 3, y, x);
      realv advection_1 = flow_and_slope_1*flow_and_slope_2 + flow_and_slope_3*flow_and_slope_4;
      realv new_1 = -advection_1*dt;
      realv crossing_1 = per_dx*magnitude(flow_and_slope_1) + per_dy*magnitude(flow_and_slope_3);
      realv new_2 = REAL(0.125)*crossing_1*dt;
      STORE(change, 0, y, x, new_1);
      ADD_MAX(reduced0, new_2);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
