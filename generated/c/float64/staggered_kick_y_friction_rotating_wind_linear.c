/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_kick_y_friction_rotating_wind_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, drag, 1);
  FIELD(real, kicked_discharge, 2);
  FIELD(real, lag, 3);
  FIELD(real, rest_level, 4);
  FIELD(real, state, 5);
  FIELD(real, still, 6);
  FIELD(real, still_spin, 7);
  FIELD(real, stress_y, 8);
  const real ahead = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const real gravity = reals[slot[3]];
  const real per_dy = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real factor_1 = gravity*per_dy;
    real lag_1 = lag[0][0][0];
    real tau_1 = ahead*dt + lag_1;
    ROW(still_row0, still[2][y][x_0]);
    ROW(drag_row0, drag[1][y][x_0]);
    ROW(still_spin_row0, still_spin[0][y][x_0]);
    ROW(kicked_discharge_row0, kicked_discharge[0][y][x_0]);
    ROW(kicked_discharge_row1, kicked_discharge[0][y - 1][x_0]);
    ROW(rest_level_row0, rest_level[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y][x_0]);
    ROW(state_row0, state[0][y - 1][x_0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(stress_y_row0, stress_y[0][y][x_0]);
    ROW(stress_y_row1, stress_y[0][y - 1][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(drag_row1, drag[1][y - 1][x_0]);
    ROW(advecting_row0, advecting[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real drag_1 = drag_row0[x];
      real still_spin_1 = still_spin_row0[x];
      real kicked_discharge_1 = kicked_discharge_row0[x];
      real kicked_discharge_2 = kicked_discharge_row1[x];
      real both_1 = kicked_discharge_1 + kicked_discharge_2;
      real turned_1 = both_1*still_spin_1;
      real still_spin_2 = still_spin_row0[x + 1];
      real kicked_discharge_3 = kicked_discharge_row0[x + 1];
      real kicked_discharge_4 = kicked_discharge_row1[x + 1];
      real both_2 = kicked_discharge_3 + kicked_discharge_4;
      real turned_2 = both_2*still_spin_2;
      real coriolis_1 = turned_1 + turned_2;
      real rest_level_1 = rest_level_row0[x];
      real rest_level_2 = rest_level_row1[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real state_1 = state_row0[x];
      real state_2 = state_row1[x];
      real step_2 = -state_1 + state_2;
      real surface_step_1 = step_1 + step_2;
      real felt_1 = smaller(REAL(1.0),REAL(20.0)*still_1);
      real stress_y_1 = stress_y_row0[x];
      real stress_y_2 = stress_y_row1[x];
      real both_3 = stress_y_1 + stress_y_2;
      real forced_1 = REAL(0.5)*both_3*(felt_1*felt_1)/larger(still_1,dry_depth);
      real acceleration_1 = -REAL(0.25)*coriolis_1 - factor_1*surface_step_1 + forced_1;
      real state_3 = state_row2[x];
      real pushed_1 = acceleration_1*tau_1 + state_3;
      real chosen_1 = choose(pushed_1 > REAL(0.0),REAL(1.0),REAL(0.0));
      real backward_1 = REAL(1.0) - chosen_1;
      real drag_2 = drag_row1[x];
      real upwind_1 = backward_1*drag_1 + chosen_1*drag_2;
      real resistance_1 = larger(REAL(1.0),upwind_1);
      real chosen_2 = choose(still_1 > dry_depth,pushed_1/resistance_1,REAL(0.0));
      advecting_row0[x] = chosen_2;
    }
  }
}
