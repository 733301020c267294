/* Set the clock for the next leg.
   Written by `lugen generate`; do not edit. */
__kernel void itinerary_departure(CONTROL, __global double *leg_clocks, __global int *leg_ticks, __global double *moments)
{
  ENTER;
  FIELD(leg_clocks, 0);
  FIELD(leg_ticks, 1);
  FIELD(moments, 2);
  const double dt = reals[SLOT(3, 1)];
  const double interval_end = reals[SLOT(3, 2)];
  const int last_leg = ints[SLOT(3, 3)];
  const double least_rate = reals[SLOT(3, 4)];
  const int left = ints[SLOT(3, 5)];
  const int leg = ints[SLOT(3, 6)];
  const double shortest = reals[SLOT(3, 9)];
  const double tick = reals[SLOT(3, 10)];
  const double time = reals[SLOT(3, 11)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const int following_1 = leg + 1;
      const int leg_ticks_1 = AT(leg_ticks, 0, 0, following_1);
      const realv leg_clocks_1 = AT(leg_clocks, 1, 0, following_1);
      const realv chosen_1 = choose(leg_ticks_1 != 0, leg_clocks_1, time);
      const realv leg_clocks_2 = AT(leg_clocks, 2, 0, following_1);
      const realv chosen_2 = choose(leg_ticks_1 != 0, leg_clocks_2, interval_end);
      const realv leg_clocks_3 = AT(leg_clocks, 3, 0, following_1);
      const realv chosen_3 = choose(leg_ticks_1 != 0, leg_clocks_3, tick);
      const realv leg_clocks_4 = AT(leg_clocks, 4, 0, following_1);
      const realv chosen_4 = choose(leg_ticks_1 != 0, leg_clocks_4, shortest);
      const realv leg_clocks_5 = AT(leg_clocks, 5, 0, following_1);
      const realv chosen_5 = choose(leg_ticks_1 != 0, leg_clocks_5, least_rate);
      const int chosen_6 = ichoose(leg_ticks_1 != 0, leg_ticks_1, left);
      const realv new_1 = time;
      const realv new_2 = dt;
      const realv leg_clocks_6 = AT(leg_clocks, 0, 0, following_1);
      const int chosen_7 = ichoose(chosen_6 > 0 && leg_clocks_6 > chosen_1 && following_1 < last_leg, 1, 0);
      const int chosen_8 = ichoose(following_1 < last_leg, 1, 0);
      const int new_3 = 0;
      STORE(moments, 0, 0, leg, new_1);
      STORE(moments, 1, 0, leg, new_2);
      reals[SLOT(3, 11)] = chosen_1;
      reals[SLOT(3, 2)] = chosen_2;
      reals[SLOT(3, 10)] = chosen_3;
      reals[SLOT(3, 9)] = chosen_4;
      reals[SLOT(3, 4)] = chosen_5;
      ints[SLOT(3, 5)] = chosen_6;
      reals[SLOT(3, 7)] = leg_clocks_6;
      ints[SLOT(3, 8)] = chosen_7;
      ints[SLOT(3, 12)] = chosen_8;
      ints[SLOT(3, 0)] = new_3;
      ints[SLOT(3, 6)] = following_1;
    }
  }
}
