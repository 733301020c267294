/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_kick_x_friction_rotating_wind_linear(CONTROL, __global real *advecting, __global real *drag, __global real *kicked_discharge, __global real *lag, __global real *latitudes, __global real *rest_level, __global real *state, __global real *still, __global real *still_spin, __global real *stress_x)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(drag, 1);
  FIELD(kicked_discharge, 2);
  FIELD(lag, 3);
  FIELD(latitudes, 4);
  FIELD(rest_level, 5);
  FIELD(state, 6);
  FIELD(still, 7);
  FIELD(still_spin, 8);
  FIELD(stress_x, 9);
  const real ahead = reals[SLOT(10, 0)];
  const real dry_depth = reals[SLOT(10, 1)];
  const real dt = reals[SLOT(10, 2)];
  const real gravity = reals[SLOT(10, 3)];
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
      realv still_1 = LOAD(still, 1, y, x);
      realv drag_1 = LOAD(drag, 1, y, x);
      realv still_spin_1 = LOAD(still_spin, 0, y, x);
      realv state_1 = LOAD(state, 2, y, x);
      realv still_2 = LOAD(still, 2, y, x);
      realv q_1 = state_1*still_2;
      realv state_2 = LOAD(state, 2, y, x - 1);
      realv still_3 = LOAD(still, 2, y, x - 1);
      realv q_2 = state_2*still_3;
      realv both_1 = q_1 + q_2;
      realv still_spin_2 = LOAD(still_spin, 0, y + 1, x);
      realv state_3 = LOAD(state, 2, y + 1, x);
      realv still_4 = LOAD(still, 2, y + 1, x);
      realv q_3 = state_3*still_4;
      realv state_4 = LOAD(state, 2, y + 1, x - 1);
      realv still_5 = LOAD(still, 2, y + 1, x - 1);
      realv q_4 = state_4*still_5;
      realv both_2 = q_3 + q_4;
      realv coriolis_1 = REAL(0.5)*both_1*latitudes_1*still_spin_1 + REAL(0.5)*both_2*latitudes_2*still_spin_2;
      realv rest_level_1 = LOAD(rest_level, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv state_5 = LOAD(state, 0, y, x - 1);
      realv state_6 = LOAD(state, 0, y, x);
      realv step_2 = -state_5 + state_6;
      realv surface_step_1 = step_1 + step_2;
      realv felt_1 = smaller(REAL(1.0), REAL(20.0)*still_1);
      realv stress_x_1 = LOAD(stress_x, 0, y, x);
      realv stress_x_2 = LOAD(stress_x, 0, y, x - 1);
      realv both_3 = stress_x_1 + stress_x_2;
      realv forced_1 = REAL(0.5)*both_3*(felt_1*felt_1)/larger(still_1, dry_depth);
      realv acceleration_1 = REAL(0.5)*coriolis_1 - factor_1*surface_step_1 + forced_1;
      realv state_7 = LOAD(state, 1, y, x);
      realv pushed_1 = acceleration_1*tau_1 + state_7;
      realv chosen_1 = choose(pushed_1 > REAL(0.0), REAL(1.0), REAL(0.0));
      realv backward_1 = REAL(1.0) - chosen_1;
      realv drag_2 = LOAD(drag, 1, y, x - 1);
      realv upwind_1 = backward_1*drag_1 + chosen_1*drag_2;
      realv resistance_1 = larger(REAL(1.0), upwind_1);
      realv chosen_2 = choose(still_1 > dry_depth, pushed_1/resistance_1, REAL(0.0));
      realv new_1 = chosen_2*still_1;
      STORE(advecting, 0, y, x, chosen_2);
      STORE(kicked_discharge, 0, y, x, new_1);
    }
  }
}
