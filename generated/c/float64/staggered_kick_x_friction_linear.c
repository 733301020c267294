/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_kick_x_friction_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, drag, 1);
  FIELD(real, lag, 2);
  FIELD(real, latitudes, 3);
  FIELD(real, rest_level, 4);
  FIELD(real, state, 5);
  FIELD(real, still, 6);
  const real ahead = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const real gravity = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real factor_1 = gravity*latitudes_1;
    real lag_1 = lag[0][0][0];
    real tau_1 = ahead*dt + lag_1;
    ROW(still_row0, still[1][y][x_0]);
    ROW(drag_row0, drag[1][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real drag_1 = drag_row0[x];
      real rest_level_1 = rest_level_row0[x - 1];
      real rest_level_2 = rest_level_row0[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real state_1 = state_row0[x - 1];
      real state_2 = state_row0[x];
      real step_2 = -state_1 + state_2;
      real surface_step_1 = step_1 + step_2;
      real acceleration_1 = -factor_1*surface_step_1;
      real state_3 = state_row1[x];
      real pushed_1 = acceleration_1*tau_1 + state_3;
      real chosen_1 = choose(pushed_1 > REAL(0.0),REAL(1.0),REAL(0.0));
      real backward_1 = REAL(1.0) - chosen_1;
      real drag_2 = drag_row0[x - 1];
      real upwind_1 = backward_1*drag_1 + chosen_1*drag_2;
      real resistance_1 = larger(REAL(1.0),upwind_1);
      real chosen_2 = choose(still_1 > dry_depth,pushed_1/resistance_1,REAL(0.0));
      advecting_row0[x] = chosen_2;
    }
  }
}
