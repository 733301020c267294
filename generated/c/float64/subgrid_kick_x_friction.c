/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_kick_x_friction)
{
  FIELD(real, advecting, 0);
  FIELD(real, depths, 1);
  FIELD(real, drag, 2);
  FIELD(real, lag, 3);
  FIELD(real, latitudes, 4);
  FIELD(real, rest_level, 5);
  FIELD(real, state, 6);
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
    ROW(depths_row0, depths[1][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(depths_row1, depths[0][y][x_0]);
    ROW(drag_row0, drag[0][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(state_row3, state[2][y + 1][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real depths_1 = depths_row0[x];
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
      real depths_2 = depths_row1[x];
      real chosen_1 = choose(pushed_1 > REAL(0.0),depths_2,depths_1);
      real drag_1 = drag_row0[x];
      real k_1 = drag_1*tau_1;
      real state_4 = state_row2[x];
      real state_5 = state_row2[x - 1];
      real state_6 = state_row3[x];
      real state_7 = state_row3[x - 1];
      real both_1 = state_4 + state_5 + state_6 + state_7;
      real across_1 = REAL(0.25)*both_1;
      real resistance_1 = larger(REAL(0.5) + sqrt(REAL(0.25) + k_1*magnitude(pushed_1)),REAL(1.0) + k_1*sqrt(across_1*across_1 + state_3*state_3));
      real chosen_2 = choose(chosen_1 > dry_depth,pushed_1/resistance_1,REAL(0.0));
      advecting_row0[x] = chosen_2;
    }
  }
}
