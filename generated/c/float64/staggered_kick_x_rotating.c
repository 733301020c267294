/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_kick_x_rotating)
{
  FIELD(real, advecting, 0);
  FIELD(real, corners, 1);
  FIELD(real, depths, 2);
  FIELD(real, kicked_discharge, 3);
  FIELD(real, lag, 4);
  FIELD(real, latitudes, 5);
  FIELD(real, rest_level, 6);
  FIELD(real, state, 7);
  const real ahead = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const real gravity = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[1][y][0];
    real latitudes_2 = latitudes[2][y][0];
    real latitudes_3 = latitudes[0][y][0];
    real factor_1 = gravity*latitudes_3;
    real lag_1 = lag[0][0][0];
    real tau_1 = ahead*dt + lag_1;
    ROW(depths_row0, depths[1][y][x_0]);
    ROW(corners_row0, corners[1][y][x_0]);
    ROW(corners_row1, corners[1][y + 1][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(depths_row1, depths[0][y][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(kicked_discharge_row0, kicked_discharge[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real depths_1 = depths_row0[x];
      real corners_1 = corners_row0[x];
      real corners_2 = corners_row1[x];
      real coriolis_1 = corners_1*latitudes_1 + corners_2*latitudes_2;
      real rest_level_1 = rest_level_row0[x - 1];
      real rest_level_2 = rest_level_row0[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real state_1 = state_row0[x - 1];
      real state_2 = state_row0[x];
      real step_2 = -state_1 + state_2;
      real surface_step_1 = step_1 + step_2;
      real acceleration_1 = REAL(0.5)*coriolis_1 - factor_1*surface_step_1;
      real state_3 = state_row1[x];
      real pushed_1 = acceleration_1*tau_1 + state_3;
      real depths_2 = depths_row1[x];
      real chosen_1 = choose(pushed_1 > REAL(0.0),depths_2,depths_1);
      real chosen_2 = choose(chosen_1 > dry_depth,pushed_1,REAL(0.0));
      real face_depth_1 = depths_1 + depths_2;
      real new_1 = REAL(0.5)*chosen_2*face_depth_1;
      advecting_row0[x] = chosen_2;
      kicked_discharge_row0[x] = new_1;
    }
  }
}
