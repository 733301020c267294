/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_kick_x_rotating(CONTROL, __global real *advecting, __global real *corners, __global real *depths, __global real *kicked_discharge, __global real *lag, __global real *latitudes, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(corners, 1);
  FIELD(depths, 2);
  FIELD(kicked_discharge, 3);
  FIELD(lag, 4);
  FIELD(latitudes, 5);
  FIELD(rest_level, 6);
  FIELD(state, 7);
  const real ahead = reals[SLOT(8, 0)];
  const real dry_depth = reals[SLOT(8, 1)];
  const real dt = reals[SLOT(8, 2)];
  const real gravity = reals[SLOT(8, 3)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 1, y, 0);
    realv latitudes_2 = AT(latitudes, 2, y, 0);
    realv latitudes_3 = AT(latitudes, 0, y, 0);
    realv factor_1 = gravity*latitudes_3;
    realv lag_1 = AT(lag, 0, 0, 0);
    realv tau_1 = ahead*dt + lag_1;
    ALONG_ROW
    {
      realv depths_1 = LOAD(depths, 1, y, x);
      realv corners_1 = LOAD(corners, 1, y, x);
      realv corners_2 = LOAD(corners, 1, y + 1, x);
      realv coriolis_1 = corners_1*latitudes_1 + corners_2*latitudes_2;
      realv rest_level_1 = LOAD(rest_level, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv state_2 = LOAD(state, 0, y, x);
      realv step_2 = -state_1 + state_2;
      realv surface_step_1 = step_1 + step_2;
      realv acceleration_1 = REAL(0.5)*coriolis_1 - factor_1*surface_step_1;
      realv state_3 = LOAD(state, 1, y, x);
      realv pushed_1 = acceleration_1*tau_1 + state_3;
      realv depths_2 = LOAD(depths, 0, y, x);
      realv chosen_1 = choose(pushed_1 > REAL(0.0), depths_2, depths_1);
      realv chosen_2 = choose(chosen_1 > dry_depth, pushed_1, REAL(0.0));
      realv face_depth_1 = depths_1 + depths_2;
      realv new_1 = REAL(0.5)*chosen_2*face_depth_1;
      STORE(advecting, 0, y, x, chosen_2);
      STORE(kicked_discharge, 0, y, x, new_1);
    }
  }
}
