/* Set the clock for the next interval.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void gauge_buffer_departure(CONTROL, __global real *interval_clocks, __global int *interval_ticks, __global real *moments)
#endif
{
  ENTER;
  FIELD(interval_clocks, 0);
  FIELD(interval_ticks, 1);
  FIELD(moments, 2);
  const real dt = reals[SLOT(3, 2)];
  const int interval = ints[SLOT(3, 3)];
  const real interval_end = reals[SLOT(3, 4)];
  const int last_interval = ints[SLOT(3, 5)];
  const real least_rate = reals[SLOT(3, 6)];
  const int left = ints[SLOT(3, 7)];
  const real shortest = reals[SLOT(3, 10)];
  const real tick = reals[SLOT(3, 11)];
  const real time = reals[SLOT(3, 12)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int following_1 = interval + 1;
      int interval_ticks_1 = AT(interval_ticks, 0, 0, following_1);
      realv interval_clocks_1 = AT(interval_clocks, 1, 0, following_1);
      realv chosen_1 = choose(interval_ticks_1 != 0, interval_clocks_1, time);
      realv interval_clocks_2 = AT(interval_clocks, 2, 0, following_1);
      realv chosen_2 = choose(interval_ticks_1 != 0, interval_clocks_2, interval_end);
      realv interval_clocks_3 = AT(interval_clocks, 3, 0, following_1);
      realv chosen_3 = choose(interval_ticks_1 != 0, interval_clocks_3, tick);
      realv interval_clocks_4 = AT(interval_clocks, 4, 0, following_1);
      realv chosen_4 = choose(interval_ticks_1 != 0, interval_clocks_4, shortest);
      realv interval_clocks_5 = AT(interval_clocks, 5, 0, following_1);
      realv chosen_5 = choose(interval_ticks_1 != 0, interval_clocks_5, least_rate);
      int chosen_6 = ichoose(interval_ticks_1 != 0, interval_ticks_1, left);
      realv new_1 = time;
      realv new_2 = dt;
      realv interval_clocks_6 = AT(interval_clocks, 0, 0, following_1);
      int chosen_7 = ichoose(chosen_6 > 0 && interval_clocks_6 > chosen_1 && following_1 < last_interval, 1, 0);
      int chosen_8 = ichoose(following_1 < last_interval, 1, 0);
      int new_3 = 0;
      STORE(moments, 0, 0, interval, new_1);
      STORE(moments, 1, 0, interval, new_2);
      reals[SLOT(3, 12)] = chosen_1;
      reals[SLOT(3, 4)] = chosen_2;
      reals[SLOT(3, 11)] = chosen_3;
      reals[SLOT(3, 10)] = chosen_4;
      reals[SLOT(3, 6)] = chosen_5;
      ints[SLOT(3, 7)] = chosen_6;
      reals[SLOT(3, 8)] = interval_clocks_6;
      ints[SLOT(3, 9)] = chosen_7;
      ints[SLOT(3, 1)] = chosen_8;
      ints[SLOT(3, 0)] = new_3;
      ints[SLOT(3, 3)] = following_1;
    }
  }
}
