/* The bed's friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_drag)
{
  FIELD(double, drag, 0);
  FIELD(double, lag, 1);
  FIELD(double, manning_squared, 2);
  FIELD(double, rest_depth, 3);
  FIELD(double, state, 4);
  const double ahead = reals[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double dt = reals[slot[2]];
  const double gravity = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double lag_1 = lag[0][0][0];
    double tau_1 = ahead*dt + lag_1;
    double factor_1 = gravity*tau_1;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(manning_squared_row0, manning_squared[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(state_row3, state[2][y + 1][x_0]);
    ROW(drag_row0, drag[0][y][x_0]);
    ROW(drag_row1, drag[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double inverse_cbrt_1 = inverse_cbrt(larger(h_1,dry_depth));
      double manning_squared_1 = manning_squared_row0[x];
      double k_1 = factor_1*manning_squared_1*(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1);
      double state_2 = state_row1[x];
      double state_3 = state_row1[x + 1];
      double both_1 = state_2 + state_3;
      double state_4 = state_row2[x];
      double state_5 = state_row3[x];
      double both_2 = state_4 + state_5;
      double new_1 = 0.5*k_1*sqrt(both_1*both_1 + both_2*both_2) + 1.0;
      drag_row0[x] = k_1;
      drag_row1[x] = new_1;
    }
  }
}
