/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_kick_y_friction_wind)
{
  FIELD(double, carrier, 0);
  FIELD(double, depths, 1);
  FIELD(double, drag, 2);
  FIELD(double, lag, 3);
  FIELD(double, rest_level, 4);
  FIELD(double, state, 5);
  FIELD(double, stress_y, 6);
  const double ahead = reals[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double dt = reals[slot[2]];
  const double gravity = reals[slot[3]];
  const double per_dy = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double factor_1 = gravity*per_dy;
    double lag_1 = lag[0][0][0];
    double tau_1 = ahead*dt + lag_1;
    ROW(depths_row0, depths[3][y][x_0]);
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
    ROW(carrier_row0, carrier[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double depths_1 = depths_row0[x];
      double rest_level_1 = rest_level_row0[x];
      double rest_level_2 = rest_level_row1[x];
      double step_1 = -rest_level_1 + rest_level_2;
      double state_1 = state_row0[x];
      double state_2 = state_row1[x];
      double step_2 = -state_1 + state_2;
      double surface_step_1 = step_1 + step_2;
      double depths_2 = depths_row1[x];
      double face_depth_1 = depths_1 + depths_2;
      double felt_1 = smaller(1.0,10.0*face_depth_1);
      double stress_y_1 = stress_y_row0[x];
      double stress_y_2 = stress_y_row1[x];
      double both_1 = stress_y_1 + stress_y_2;
      double wind_1 = 0.5*both_1*(felt_1*felt_1)/larger(dry_depth,0.5*face_depth_1);
      double acceleration_1 = -factor_1*surface_step_1 + wind_1;
      double state_3 = state_row2[x];
      double pushed_1 = acceleration_1*tau_1 + state_3;
      double chosen_1 = choose(pushed_1 > 0.0,depths_2,depths_1);
      double drag_1 = drag_row0[x];
      double chosen_2 = choose(pushed_1 > 0.0,1.0,0.0);
      double backward_1 = 1.0 - chosen_2;
      double drag_2 = drag_row1[x];
      double upwind_1 = backward_1*drag_1 + chosen_2*drag_2;
      double drag_3 = drag_row2[x];
      double drag_4 = drag_row3[x];
      double upwind_2 = backward_1*drag_3 + chosen_2*drag_4;
      double resistance_1 = larger(upwind_1,0.5 + sqrt(0.25 + upwind_2*magnitude(pushed_1)));
      double chosen_3 = choose(chosen_1 > dry_depth,pushed_1/resistance_1,0.0);
      carrier_row0[x] = chosen_3;
    }
  }
}
