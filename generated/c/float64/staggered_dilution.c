/* Slow the water that an inflow has joined.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_dilution)
{
  FIELD(real, rate_change, 0);
  FIELD(real, rate_first, 1);
  FIELD(real, rate_moment, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  const real dt = reals[slot[0]];
  const int left = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real rate_moment_1 = rate_moment[0][0][1];
    real rate_moment_2 = rate_moment[0][0][0];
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
      real rate_change_1 = rate_change_row0[x];
      real rate_first_1 = rate_first_row0[x];
      real rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      real gained_1 = larger(REAL(0.0),dt*rate_1);
      real rate_change_2 = rate_change_row0[x - 1];
      real rate_first_2 = rate_first_row0[x - 1];
      real rate_2 = rate_moment_2*(rate_change_2*rate_moment_1 + rate_first_2);
      real gained_2 = larger(REAL(0.0),dt*rate_2);
      real both_1 = gained_1 + gained_2;
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real rest_depth_2 = rest_depth_row0[x - 1];
      real state_2 = state_row0[x - 1];
      real h_2 = rest_depth_2 + state_2;
      real both_2 = h_1 + h_2;
      real state_3 = state_row1[x];
      real new_1 = state_3*(REAL(1.0) - both_1/larger(larger(REAL(1e-30),both_1),both_2));
      real rate_change_3 = rate_change_row1[x];
      real rate_first_3 = rate_first_row1[x];
      real rate_3 = rate_moment_2*(rate_change_3*rate_moment_1 + rate_first_3);
      real gained_3 = larger(REAL(0.0),dt*rate_3);
      real both_3 = gained_1 + gained_3;
      real rest_depth_3 = rest_depth_row1[x];
      real state_4 = state_row2[x];
      real h_3 = rest_depth_3 + state_4;
      real both_4 = h_1 + h_3;
      real state_5 = state_row3[x];
      real new_2 = state_5*(REAL(1.0) - both_3/larger(larger(REAL(1e-30),both_3),both_4));
      state_row1[x] = new_1;
      state_row3[x] = new_2;
    }
  }
}
