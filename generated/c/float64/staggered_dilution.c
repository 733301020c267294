/* Slow the water that an inflow has joined.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_dilution)
{
  FIELD(double, rate_change, 0);
  FIELD(double, rate_first, 1);
  FIELD(double, rate_moment, 2);
  FIELD(double, rest_depth, 3);
  FIELD(double, state, 4);
  const double dt = reals[slot[0]];
  const int left = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double rate_moment_1 = rate_moment[0][0][1];
    double rate_moment_2 = rate_moment[0][0][0];
    ROW(rate_change_row0, rate_change[0][-top + y][-left + x_0]);
    ROW(rate_first_row0, rate_first[0][-top + y][-left + x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(rate_change_row1, rate_change[0][-top + y - 1][-left + x_0]);
    ROW(rate_first_row1, rate_first[0][-top + y - 1][-left + x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row2, state[0][y - 1][x_0]);
    ROW(state_row3, state[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rate_change_1 = rate_change_row0[x];
      double rate_first_1 = rate_first_row0[x];
      double rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      double gained_1 = larger(0.0,dt*rate_1);
      double rate_change_2 = rate_change_row0[x - 1];
      double rate_first_2 = rate_first_row0[x - 1];
      double rate_2 = rate_moment_2*(rate_change_2*rate_moment_1 + rate_first_2);
      double gained_2 = larger(0.0,dt*rate_2);
      double both_1 = gained_1 + gained_2;
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double rest_depth_2 = rest_depth_row0[x - 1];
      double state_2 = state_row0[x - 1];
      double h_2 = rest_depth_2 + state_2;
      double both_2 = h_1 + h_2;
      double state_3 = state_row1[x];
      double new_1 = state_3*(1.0 - both_1/larger(larger(1e-30,both_1),both_2));
      double rate_change_3 = rate_change_row1[x];
      double rate_first_3 = rate_first_row1[x];
      double rate_3 = rate_moment_2*(rate_change_3*rate_moment_1 + rate_first_3);
      double gained_3 = larger(0.0,dt*rate_3);
      double both_3 = gained_1 + gained_3;
      double rest_depth_3 = rest_depth_row1[x];
      double state_4 = state_row2[x];
      double h_3 = rest_depth_3 + state_4;
      double both_4 = h_1 + h_3;
      double state_5 = state_row3[x];
      double new_2 = state_5*(1.0 - both_3/larger(larger(1e-30,both_3),both_4));
      state_row1[x] = new_1;
      state_row3[x] = new_2;
    }
  }
}
