/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_kick_x_friction_wind_linear(CONTROL, __global real *advecting, __global real *drag, __global real *lag, __global real *latitudes, __global real *rest_level, __global real *state, __global real *still, __global real *stress_x)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(drag, 1);
  FIELD(lag, 2);
  FIELD(latitudes, 3);
  FIELD(rest_level, 4);
  FIELD(state, 5);
  FIELD(still, 6);
  FIELD(stress_x, 7);
  const real ahead = reals[SLOT(8, 0)];
  const real dry_depth = reals[SLOT(8, 1)];
  const real dt = reals[SLOT(8, 2)];
  const real gravity = reals[SLOT(8, 3)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv factor_1 = gravity*latitudes_1;
    realv lag_1 = AT(lag, 0, 0, 0);
    realv tau_1 = ahead*dt + lag_1;
    ALONG_ROW
    {
      realv still_1 = LOAD(still, 1, y, x);
      realv drag_1 = LOAD(drag, 1, y, x);
      realv rest_level_1 = LOAD(rest_level, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv state_2 = LOAD(state, 0, y, x);
      realv step_2 = -state_1 + state_2;
      realv surface_step_1 = step_1 + step_2;
      realv felt_1 = smaller(REAL(1.0), REAL(20.0)*still_1);
      realv stress_x_1 = LOAD(stress_x, 0, y, x);
      realv stress_x_2 = LOAD(stress_x, 0, y, x - 1);
      realv both_1 = stress_x_1 + stress_x_2;
      realv forced_1 = REAL(0.5)*both_1*(felt_1*felt_1)/larger(still_1, dry_depth);
      realv acceleration_1 = -factor_1*surface_step_1 + forced_1;
      realv state_3 = LOAD(state, 1, y, x);
      realv pushed_1 = acceleration_1*tau_1 + state_3;
      realv chosen_1 = choose(pushed_1 > REAL(0.0), REAL(1.0), REAL(0.0));
      realv backward_1 = REAL(1.0) - chosen_1;
      realv drag_2 = LOAD(drag, 1, y, x - 1);
      realv upwind_1 = backward_1*drag_1 + chosen_1*drag_2;
      realv resistance_1 = larger(REAL(1.0), upwind_1);
      realv chosen_2 = choose(still_1 > dry_depth, pushed_1/resistance_1, REAL(0.0));
      STORE(advecting, 0, y, x, chosen_2);
    }
  }
}
