/* Add a source's water, and count it.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_gain)
{
  FIELD(double, counted, 0);
  FIELD(double, passing, 1);
  FIELD(double, rate_change, 2);
  FIELD(double, rate_first, 3);
  FIELD(double, rate_moment, 4);
  FIELD(double, rest_depth, 5);
  FIELD(double, state, 6);
  FIELD(double, still_unadded, 7);
  FIELD(double, unadded, 8);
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
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(unadded_row0, unadded[0][-top + y][-left + x_0]);
    ROW(rate_change_row0, rate_change[0][-top + y][-left + x_0]);
    ROW(rate_first_row0, rate_first[0][-top + y][-left + x_0]);
    ROW(counted_row0, counted[0][-top + y][-left + x_0]);
    ROW(still_unadded_row0, still_unadded[0][-top + y][-left + x_0]);
    #pragma omp simd reduction(+:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double unadded_1 = unadded_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double rate_change_1 = rate_change_row0[x];
      double rate_first_1 = rate_first_row0[x];
      double rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      double gained_1 = larger(-h_1,dt*rate_1);
      double change_1 = gained_1 + unadded_1;
      double height_1 = larger(-rest_depth_1,change_1 + state_1);
      double added_1 = height_1 - state_1;
      double chosen_1 = choose(rest_depth_1 > -height_1,-added_1 + change_1,0.0);
      double counted_1 = counted_row0[x];
      double new_1 = counted_1*gained_1*per_dt_1;
      state_row0[x] = height_1;
      still_unadded_row0[x] = chosen_1;
      reduced0 += new_1;
    }
    passing[0][0][-top + y] = reduced0;
  }
}
