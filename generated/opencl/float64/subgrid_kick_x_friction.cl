/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_kick_x_friction(CONTROL, __global real *advecting, __global real *depths, __global real *drag, __global real *lag, __global real *latitudes, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(depths, 1);
  FIELD(drag, 2);
  FIELD(lag, 3);
  FIELD(latitudes, 4);
  FIELD(rest_level, 5);
  FIELD(state, 6);
  const real ahead = reals[SLOT(7, 0)];
  const real dry_depth = reals[SLOT(7, 1)];
  const real dt = reals[SLOT(7, 2)];
  const real gravity = reals[SLOT(7, 3)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv factor_1 = gravity*latitudes_1;
    realv lag_1 = AT(lag, 0, 0, 0);
    realv tau_1 = ahead*dt + lag_1;
    ALONG_ROW
    {
      realv depths_1 = LOAD(depths, 1, y, x);
      realv rest_level_1 = LOAD(rest_level, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv state_2 = LOAD(state, 0, y, x);
      realv step_2 = -state_1 + state_2;
      realv surface_step_1 = step_1 + step_2;
      realv acceleration_1 = -factor_1*surface_step_1;
      realv state_3 = LOAD(state, 1, y, x);
      realv pushed_1 = acceleration_1*tau_1 + state_3;
      realv depths_2 = LOAD(depths, 0, y, x);
      realv chosen_1 = choose(pushed_1 > REAL(0.0), depths_2, depths_1);
      realv drag_1 = LOAD(drag, 0, y, x);
      realv k_1 = drag_1*tau_1;
      realv state_4 = LOAD(state, 2, y, x);
      realv state_5 = LOAD(state, 2, y, x - 1);
      realv state_6 = LOAD(state, 2, y + 1, x);
      realv state_7 = LOAD(state, 2, y + 1, x - 1);
      realv both_1 = state_4 + state_5 + state_6 + state_7;
      realv across_1 = REAL(0.25)*both_1;
      realv resistance_1 = larger(REAL(0.5) + sqrt(REAL(0.25) + k_1*magnitude(pushed_1)), REAL(1.0) + k_1*sqrt((across_1*across_1) + (state_3*state_3)));
      realv chosen_2 = choose(chosen_1 > dry_depth, pushed_1/resistance_1, REAL(0.0));
      STORE(advecting, 0, y, x, chosen_2);
    }
  }
}
