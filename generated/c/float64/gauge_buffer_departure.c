/* Set the clock for the next interval.
   Written by `lugen generate`; do not edit. */
KERNEL(gauge_buffer_departure)
{
  FIELD(real, interval_clocks, 0);
  FIELD(int, interval_ticks, 1);
  FIELD(real, moments, 2);
  const real dt = reals[slot[2]];
  const int interval = ints[slot[3]];
  const real interval_end = reals[slot[4]];
  const int last_interval = ints[slot[5]];
  const real least_rate = reals[slot[6]];
  const int left = ints[slot[7]];
  const real shortest = reals[slot[10]];
  const real tick = reals[slot[11]];
  const real time = reals[slot[12]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int following_1 = interval + 1;
      int interval_ticks_1 = interval_ticks[0][0][following_1];
      real interval_clocks_1 = interval_clocks[1][0][following_1];
      real chosen_1 = choose(interval_ticks_1 != 0,interval_clocks_1,time);
      real interval_clocks_2 = interval_clocks[2][0][following_1];
      real chosen_2 = choose(interval_ticks_1 != 0,interval_clocks_2,interval_end);
      real interval_clocks_3 = interval_clocks[3][0][following_1];
      real chosen_3 = choose(interval_ticks_1 != 0,interval_clocks_3,tick);
      real interval_clocks_4 = interval_clocks[4][0][following_1];
      real chosen_4 = choose(interval_ticks_1 != 0,interval_clocks_4,shortest);
      real interval_clocks_5 = interval_clocks[5][0][following_1];
      real chosen_5 = choose(interval_ticks_1 != 0,interval_clocks_5,least_rate);
      int chosen_6 = ichoose(interval_ticks_1 != 0,interval_ticks_1,left);
      real new_1 = time;
      real new_2 = dt;
      real interval_clocks_6 = interval_clocks[0][0][following_1];
      int chosen_7 = ichoose(chosen_6 > 0 && interval_clocks_6 > chosen_1 && following_1 < last_interval,1,0);
      int chosen_8 = ichoose(following_1 < last_interval,1,0);
      int new_3 = 0;
      moments[0][0][interval] = new_1;
      moments[1][0][interval] = new_2;
      int r0 = slot[12];
      reals[r0] = chosen_1;
      int r1 = slot[4];
      reals[r1] = chosen_2;
      int r2 = slot[11];
      reals[r2] = chosen_3;
      int r3 = slot[10];
      reals[r3] = chosen_4;
      int r4 = slot[6];
      reals[r4] = chosen_5;
      int r5 = slot[7];
      ints[r5] = chosen_6;
      int r6 = slot[8];
      reals[r6] = interval_clocks_6;
      int r7 = slot[9];
      ints[r7] = chosen_7;
      int r8 = slot[1];
      ints[r8] = chosen_8;
      int r9 = slot[0];
      ints[r9] = new_3;
      int r10 = slot[3];
      ints[r10] = following_1;
    }
  }
}
