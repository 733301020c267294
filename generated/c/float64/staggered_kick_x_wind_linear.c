/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_kick_x_wind_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, lag, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, rest_level, 3);
  FIELD(real, state, 4);
  FIELD(real, still, 5);
  FIELD(real, stress_x, 6);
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
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(stress_x_row0, stress_x[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real rest_level_1 = rest_level_row0[x - 1];
      real rest_level_2 = rest_level_row0[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real state_1 = state_row0[x - 1];
      real state_2 = state_row0[x];
      real step_2 = -state_1 + state_2;
      real surface_step_1 = step_1 + step_2;
      real felt_1 = smaller(REAL(1.0),REAL(20.0)*still_1);
      real stress_x_1 = stress_x_row0[x];
      real stress_x_2 = stress_x_row0[x - 1];
      real both_1 = stress_x_1 + stress_x_2;
      real forced_1 = REAL(0.5)*both_1*(felt_1*felt_1)/larger(still_1,dry_depth);
      real acceleration_1 = -factor_1*surface_step_1 + forced_1;
      real state_3 = state_row1[x];
      real pushed_1 = acceleration_1*tau_1 + state_3;
      real chosen_1 = choose(still_1 > dry_depth,pushed_1,REAL(0.0));
      advecting_row0[x] = chosen_1;
    }
  }
}
