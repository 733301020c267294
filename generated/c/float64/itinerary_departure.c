/* Set the clock for the next leg.
   Written by `lugen generate`; do not edit. */
KERNEL(itinerary_departure)
{
  FIELD(double, leg_clocks, 0);
  FIELD(int, leg_ticks, 1);
  FIELD(double, moments, 2);
  const double dt = reals[slot[1]];
  const double interval_end = reals[slot[2]];
  const int last_leg = ints[slot[3]];
  const double least_rate = reals[slot[4]];
  const int left = ints[slot[5]];
  const int leg = ints[slot[6]];
  const double shortest = reals[slot[9]];
  const double tick = reals[slot[10]];
  const double time = reals[slot[11]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int following_1 = leg + 1;
      int leg_ticks_1 = leg_ticks[0][0][following_1];
      double leg_clocks_1 = leg_clocks[1][0][following_1];
      double chosen_1 = choose(leg_ticks_1 != 0,leg_clocks_1,time);
      double leg_clocks_2 = leg_clocks[2][0][following_1];
      double chosen_2 = choose(leg_ticks_1 != 0,leg_clocks_2,interval_end);
      double leg_clocks_3 = leg_clocks[3][0][following_1];
      double chosen_3 = choose(leg_ticks_1 != 0,leg_clocks_3,tick);
      double leg_clocks_4 = leg_clocks[4][0][following_1];
      double chosen_4 = choose(leg_ticks_1 != 0,leg_clocks_4,shortest);
      double leg_clocks_5 = leg_clocks[5][0][following_1];
      double chosen_5 = choose(leg_ticks_1 != 0,leg_clocks_5,least_rate);
      int chosen_6 = ichoose(leg_ticks_1 != 0,leg_ticks_1,left);
      double new_1 = time;
      double new_2 = dt;
      double leg_clocks_6 = leg_clocks[0][0][following_1];
      int chosen_7 = ichoose(chosen_6 > 0 && leg_clocks_6 > chosen_1 && following_1 < last_leg,1,0);
      int chosen_8 = ichoose(following_1 < last_leg,1,0);
      int new_3 = 0;
      moments[0][0][leg] = new_1;
      moments[1][0][leg] = new_2;
      int r0 = slot[11];
      reals[r0] = chosen_1;
      int r1 = slot[2];
      reals[r1] = chosen_2;
      int r2 = slot[10];
      reals[r2] = chosen_3;
      int r3 = slot[9];
      reals[r3] = chosen_4;
      int r4 = slot[4];
      reals[r4] = chosen_5;
      int r5 = slot[5];
      ints[r5] = chosen_6;
      int r6 = slot[7];
      reals[r6] = leg_clocks_6;
      int r7 = slot[8];
      ints[r7] = chosen_7;
      int r8 = slot[12];
      ints[r8] = chosen_8;
      int r9 = slot[0];
      ints[r9] = new_3;
      int r10 = slot[6];
      ints[r10] = following_1;
    }
  }
}
