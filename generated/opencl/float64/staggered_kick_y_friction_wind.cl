/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_kick_y_friction_wind(CONTROL, __global real *advecting, __global real *depths, __global real *drag, __global real *lag, __global real *rest_level, __global real *state, __global real *stress_y)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(depths, 1);
  FIELD(drag, 2);
  FIELD(lag, 3);
  FIELD(rest_level, 4);
  FIELD(state, 5);
  FIELD(stress_y, 6);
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
      realv depths_1 = LOAD(depths, 3, y, x);
      realv rest_level_1 = LOAD(rest_level, 0, y - 1, x);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv state_1 = LOAD(state, 0, y - 1, x);
      realv state_2 = LOAD(state, 0, y, x);
      realv step_2 = -state_1 + state_2;
      realv surface_step_1 = step_1 + step_2;
      realv depths_2 = LOAD(depths, 2, y, x);
      realv face_depth_1 = depths_1 + depths_2;
      realv felt_1 = smaller(REAL(1.0), REAL(10.0)*face_depth_1);
      realv stress_y_1 = LOAD(stress_y, 0, y, x);
      realv stress_y_2 = LOAD(stress_y, 0, y - 1, x);
      realv both_1 = stress_y_1 + stress_y_2;
      realv forced_1 = REAL(0.5)*both_1*(felt_1*felt_1)/larger(dry_depth, REAL(0.5)*face_depth_1);
      realv acceleration_1 = -factor_1*surface_step_1 + forced_1;
      realv state_3 = LOAD(state, 2, y, x);
      realv pushed_1 = acceleration_1*tau_1 + state_3;
      realv chosen_1 = choose(pushed_1 > REAL(0.0), depths_2, depths_1);
      realv drag_1 = LOAD(drag, 1, y, x);
      realv chosen_2 = choose(pushed_1 > REAL(0.0), REAL(1.0), REAL(0.0));
      realv backward_1 = REAL(1.0) - chosen_2;
      realv drag_2 = LOAD(drag, 1, y - 1, x);
      realv upwind_1 = backward_1*drag_1 + chosen_2*drag_2;
      realv drag_3 = LOAD(drag, 0, y, x);
      realv drag_4 = LOAD(drag, 0, y - 1, x);
      realv upwind_2 = backward_1*drag_3 + chosen_2*drag_4;
      realv resistance_1 = larger(upwind_1, REAL(0.5) + sqrt(REAL(0.25) + upwind_2*magnitude(pushed_1)));
      realv chosen_3 = choose(chosen_1 > dry_depth, pushed_1/resistance_1, REAL(0.0));
      STORE(advecting, 1, y, x, chosen_3);
    }
  }
}
