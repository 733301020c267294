/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_kick_y_wind_linear(CONTROL, __global real *advecting, __global real *lag, __global real *rest_level, __global real *state, __global real *still, __global real *stress_y)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(lag, 1);
  FIELD(rest_level, 2);
  FIELD(state, 3);
  FIELD(still, 4);
  FIELD(stress_y, 5);
  const real ahead = reals[SLOT(6, 0)];
  const real dry_depth = reals[SLOT(6, 1)];
  const real dt = reals[SLOT(6, 2)];
  const real gravity = reals[SLOT(6, 3)];
  const real per_dy = reals[SLOT(6, 4)];
  EACH_ROW
  {
    realv factor_1 = gravity*per_dy;
    realv lag_1 = AT(lag, 0, 0, 0);
    realv tau_1 = ahead*dt + lag_1;
    ALONG_ROW
    {
      realv still_1 = LOAD(still, 2, y, x);
      realv rest_level_1 = LOAD(rest_level, 0, y - 1, x);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv state_1 = LOAD(state, 0, y - 1, x);
      realv state_2 = LOAD(state, 0, y, x);
      realv step_2 = -state_1 + state_2;
      realv surface_step_1 = step_1 + step_2;
      realv felt_1 = smaller(REAL(1.0), REAL(20.0)*still_1);
      realv stress_y_1 = LOAD(stress_y, 0, y, x);
      realv stress_y_2 = LOAD(stress_y, 0, y - 1, x);
      realv both_1 = stress_y_1 + stress_y_2;
      realv forced_1 = REAL(0.5)*both_1*(felt_1*felt_1)/larger(still_1, dry_depth);
      realv acceleration_1 = -factor_1*surface_step_1 + forced_1;
      realv state_3 = LOAD(state, 2, y, x);
      realv pushed_1 = acceleration_1*tau_1 + state_3;
      realv chosen_1 = choose(still_1 > dry_depth, pushed_1, REAL(0.0));
      STORE(advecting, 1, y, x, chosen_1);
    }
  }
}
