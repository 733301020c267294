/* The rise of a linear wave at mid-step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void linear_mid_step(CONTROL, __global real *advecting, __global real *latitudes, __global real *risen, __global real *state, __global real *still)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(latitudes, 1);
  FIELD(risen, 2);
  FIELD(state, 3);
  FIELD(still, 4);
  const real dt = reals[SLOT(5, 0)];
  const real per_dy = reals[SLOT(5, 1)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 2, y, 0);
    realv latitudes_2 = AT(latitudes, 1, y, 0);
    realv latitudes_3 = AT(latitudes, 0, y, 0);
    ALONG_ROW
    {
      realv still_1 = LOAD(still, 0, y, x);
      realv advecting_1 = LOAD(advecting, 1, y + 1, x);
      realv advecting_2 = LOAD(advecting, 1, y, x);
      realv net_1 = advecting_1*latitudes_1 - advecting_2*latitudes_2;
      realv advecting_3 = LOAD(advecting, 0, y, x);
      realv advecting_4 = LOAD(advecting, 0, y, x + 1);
      realv net_2 = -advecting_3 + advecting_4;
      realv div_1 = latitudes_3*net_2 + net_1*per_dy;
      realv state_1 = LOAD(state, 0, y, x);
      realv new_1 = -REAL(0.5)*div_1*dt*still_1 + state_1;
      STORE(risen, 0, y, x, new_1);
    }
  }
}
