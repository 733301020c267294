/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_kick_y_rotating_linear(CONTROL, __global real *advecting, __global real *kicked_discharge, __global real *lag, __global real *rest_level, __global real *state, __global real *still, __global real *still_spin)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(kicked_discharge, 1);
  FIELD(lag, 2);
  FIELD(rest_level, 3);
  FIELD(state, 4);
  FIELD(still, 5);
  FIELD(still_spin, 6);
  const real ahead = reals[SLOT(7, 0)];
  const real dry_depth = reals[SLOT(7, 1)];
  const real dt = reals[SLOT(7, 2)];
  const real gravity = reals[SLOT(7, 3)];
  const real per_dy = reals[SLOT(7, 4)];
  EACH_ROW
  {
    realv factor_1 = gravity*per_dy;
    realv lag_1 = AT(lag, 0, 0, 0);
    realv tau_1 = ahead*dt + lag_1;
    ALONG_ROW
    {
      realv still_1 = LOAD(still, 2, y, x);
      realv still_spin_1 = LOAD(still_spin, 0, y, x);
      realv kicked_discharge_1 = LOAD(kicked_discharge, 0, y, x);
      realv kicked_discharge_2 = LOAD(kicked_discharge, 0, y - 1, x);
      realv both_1 = kicked_discharge_1 + kicked_discharge_2;
      realv turned_1 = both_1*still_spin_1;
      realv still_spin_2 = LOAD(still_spin, 0, y, x + 1);
      realv kicked_discharge_3 = LOAD(kicked_discharge, 0, y, x + 1);
      realv kicked_discharge_4 = LOAD(kicked_discharge, 0, y - 1, x + 1);
      realv both_2 = kicked_discharge_3 + kicked_discharge_4;
      realv turned_2 = both_2*still_spin_2;
      realv coriolis_1 = turned_1 + turned_2;
      realv rest_level_1 = LOAD(rest_level, 0, y - 1, x);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv state_1 = LOAD(state, 0, y - 1, x);
      realv state_2 = LOAD(state, 0, y, x);
      realv step_2 = -state_1 + state_2;
      realv surface_step_1 = step_1 + step_2;
      realv acceleration_1 = -REAL(0.25)*coriolis_1 - factor_1*surface_step_1;
      realv state_3 = LOAD(state, 2, y, x);
      realv pushed_1 = acceleration_1*tau_1 + state_3;
      realv chosen_1 = choose(still_1 > dry_depth, pushed_1, REAL(0.0));
      STORE(advecting, 1, y, x, chosen_1);
    }
  }
}
