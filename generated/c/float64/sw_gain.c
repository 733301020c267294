/* Add a source's water, and count it.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_gain)
{
  FIELD(double, counted, 0);
  FIELD(double, passing, 1);
  FIELD(double, rate_change, 2);
  FIELD(double, rate_first, 3);
  FIELD(double, rate_moment, 4);
  FIELD(double, state, 5);
  const double dt = reals[slot[0]];
  const int left = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double rate_moment_1 = rate_moment[0][0][1];
    double rate_moment_2 = rate_moment[0][0][0];
    double per_dt_1 = 1.0/dt;
    double reduced0 = GOING_ON ? passing[0][0][-top + y] : 0;
    ROW(state_row0, state[0][y][x_0]);
    ROW(rate_change_row0, rate_change[0][-top + y][-left + x_0]);
    ROW(rate_first_row0, rate_first[0][-top + y][-left + x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(counted_row0, counted[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(+:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state_row0[x];
      double rate_change_1 = rate_change_row0[x];
      double rate_first_1 = rate_first_row0[x];
      double rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      double gained_1 = larger(-state_1,dt*rate_1);
      double height_1 = larger(0.0,gained_1 + state_1);
      double state_2 = state_row1[x];
      double held_1 = smaller(0.0,gained_1/larger(1e-30,state_1));
      double kept_1 = 1.0 + larger(-1.0,held_1);
      double new_1 = kept_1*state_2;
      double state_3 = state_row2[x];
      double new_2 = kept_1*state_3;
      double counted_1 = counted_row0[x];
      double new_3 = counted_1*gained_1*per_dt_1;
      state_row0[x] = height_1;
      state_row1[x] = new_1;
      state_row2[x] = new_2;
      reduced0 += new_3;
    }
    passing[0][0][-top + y] = reduced0;
  }
}
