/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_kick_y_friction_rotating_wind)
{
  FIELD(real, advecting, 0);
  FIELD(real, corners, 1);
  FIELD(real, depths, 2);
  FIELD(real, drag, 3);
  FIELD(real, kicked_discharge, 4);
  FIELD(real, lag, 5);
  FIELD(real, rest_level, 6);
  FIELD(real, state, 7);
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
    ROW(depths_row0, depths[3][y][x_0]);
    ROW(corners_row0, corners[0][y][x_0]);
    ROW(kicked_discharge_row0, kicked_discharge[0][y][x_0]);
    ROW(kicked_discharge_row1, kicked_discharge[0][y - 1][x_0]);
    ROW(rest_level_row0, rest_level[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y][x_0]);
    ROW(state_row0, state[0][y - 1][x_0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(depths_row1, depths[2][y][x_0]);
    ROW(stress_y_row0, stress_y[0][y][x_0]);
    ROW(stress_y_row1, stress_y[0][y - 1][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(drag_row0, drag[1][y][x_0]);
    ROW(drag_row1, drag[1][y - 1][x_0]);
    ROW(drag_row2, drag[0][y][x_0]);
    ROW(drag_row3, drag[0][y - 1][x_0]);
    ROW(advecting_row0, advecting[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real depths_1 = depths_row0[x];
      real corners_1 = corners_row0[x];
      real kicked_discharge_1 = kicked_discharge_row0[x];
      real kicked_discharge_2 = kicked_discharge_row1[x];
      real both_1 = kicked_discharge_1 + kicked_discharge_2;
      real turned_1 = both_1*corners_1;
      real corners_2 = corners_row0[x + 1];
      real kicked_discharge_3 = kicked_discharge_row0[x + 1];
      real kicked_discharge_4 = kicked_discharge_row1[x + 1];
      real both_2 = kicked_discharge_3 + kicked_discharge_4;
      real turned_2 = both_2*corners_2;
      real coriolis_1 = turned_1 + turned_2;
      real rest_level_1 = rest_level_row0[x];
      real rest_level_2 = rest_level_row1[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real state_1 = state_row0[x];
      real state_2 = state_row1[x];
      real step_2 = -state_1 + state_2;
      real surface_step_1 = step_1 + step_2;
      real depths_2 = depths_row1[x];
      real face_depth_1 = depths_1 + depths_2;
      real felt_1 = smaller(REAL(1.0),REAL(10.0)*face_depth_1);
      real stress_y_1 = stress_y_row0[x];
      real stress_y_2 = stress_y_row1[x];
      real both_3 = stress_y_1 + stress_y_2;
      real forced_1 = REAL(0.5)*both_3*(felt_1*felt_1)/larger(dry_depth,REAL(0.5)*face_depth_1);
      real acceleration_1 = -REAL(0.25)*coriolis_1 - factor_1*surface_step_1 + forced_1;
      real state_3 = state_row2[x];
      real pushed_1 = acceleration_1*tau_1 + state_3;
      real chosen_1 = choose(pushed_1 > REAL(0.0),depths_2,depths_1);
      real drag_1 = drag_row0[x];
      real chosen_2 = choose(pushed_1 > REAL(0.0),REAL(1.0),REAL(0.0));
      real backward_1 = REAL(1.0) - chosen_2;
      real drag_2 = drag_row1[x];
      real upwind_1 = backward_1*drag_1 + chosen_2*drag_2;
      real drag_3 = drag_row2[x];
      real drag_4 = drag_row3[x];
      real upwind_2 = backward_1*drag_3 + chosen_2*drag_4;
      real resistance_1 = larger(upwind_1,REAL(0.5) + sqrt(REAL(0.25) + upwind_2*magnitude(pushed_1)));
      real chosen_3 = choose(chosen_1 > dry_depth,pushed_1/resistance_1,REAL(0.0));
      advecting_row0[x] = chosen_3;
    }
  }
}
