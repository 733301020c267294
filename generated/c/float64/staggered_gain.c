/* Add a source's water, and count it.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_gain)
{
  FIELD(real, counted, 0);
  FIELD(real, passing, 1);
  FIELD(real, rate_change, 2);
  FIELD(real, rate_first, 3);
  FIELD(real, rate_moment, 4);
  FIELD(real, rest_depth, 5);
  FIELD(real, state, 6);
  FIELD(real, still_unadded, 7);
  FIELD(real, unadded, 8);
  const real dt = reals[slot[0]];
  const int left = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real rate_moment_1 = rate_moment[0][0][1];
    real rate_moment_2 = rate_moment[0][0][0];
    real per_dt_1 = REAL(1.0)/dt;
    real reduced0 = GOING_ON ? passing[0][0][-top + y] : 0;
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
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real unadded_1 = unadded_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real rate_change_1 = rate_change_row0[x];
      real rate_first_1 = rate_first_row0[x];
      real rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      real gained_1 = larger(-h_1,dt*rate_1);
      real change_1 = gained_1 + unadded_1;
      real height_1 = larger(-rest_depth_1,change_1 + state_1);
      real added_1 = height_1 - state_1;
      real chosen_1 = choose(rest_depth_1 > -height_1,-added_1 + change_1,REAL(0.0));
      real counted_1 = counted_row0[x];
      real new_1 = counted_1*gained_1*per_dt_1;
      state_row0[x] = height_1;
      still_unadded_row0[x] = chosen_1;
      reduced0 += new_1;
    }
    passing[0][0][-top + y] = reduced0;
  }
}
