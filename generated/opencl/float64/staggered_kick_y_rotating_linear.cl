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
    const realv factor_1 = gravity*per_dy;
    const realv lag_1 = AT(lag, 0, 0, 0);
    const realv tau_1 = ahead*dt + lag_1;
    ALONG_ROW
    {
      const realv still_1 = LOAD(still, 2, y, x);
      const realv still_spin_1 = LOAD(still_spin, 0, y, x);
      const realv kicked_discharge_1 = LOAD(kicked_discharge, 0, y, x);
      const realv kicked_discharge_2 = LOAD(kicked_discharge, 0, y - 1, x);
      const realv both_1 = kicked_discharge_1 + kicked_discharge_2;
      const realv turned_1 = both_1*still_spin_1;
      const realv still_spin_2 = LOAD(still_spin, 0, y, x + 1);
      const realv kicked_discharge_3 = LOAD(kicked_discharge, 0, y, x + 1);
      const realv kicked_discharge_4 = LOAD(kicked_discharge, 0, y - 1, x + 1);
      const realv both_2 = kicked_discharge_3 + kicked_discharge_4;
      const realv turned_2 = both_2*still_spin_2;
      const realv coriolis_1 = turned_1 + turned_2;
      const realv rest_level_1 = LOAD(rest_level, 0, y - 1, x);
      const realv rest_level_2 = LOAD(rest_level, 0, y, x);
      const realv step_1 = -rest_level_1 + rest_level_2;
      const realv state_1 = LOAD(state, 0, y - 1, x);
      const realv state_2 = LOAD(state, 0, y, x);
      const realv step_2 = -state_1 + state_2;
      const realv surface_step_1 = step_1 + step_2;
      const realv acceleration_1 = -REAL(0.25)*coriolis_1 - factor_1*surface_step_1;
      const realv state_3 = LOAD(state, 2, y, x);
      const realv pushed_1 = acceleration_1*tau_1 + state_3;
      const realv chosen_1 = choose(still_1 > dry_depth, pushed_1, REAL(0.0));
      STORE(advecting, 1, y, x, chosen_1);
    }
  }
}
