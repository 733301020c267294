/* Accept the attempt or halve it.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void clock_acceptance(CONTROL, __global real *courant)
#endif
{
  ENTER;
  FIELD(courant, 0);
  const int courant_count = ints[SLOT(1, 0)];
  const int done = ints[SLOT(1, 1)];
  const real dt = reals[SLOT(1, 2)];
  const real interval_end = reals[SLOT(1, 4)];
  const int left = ints[SLOT(1, 5)];
  const int now = ints[SLOT(1, 7)];
  const int part = ints[SLOT(1, 8)];
  const int parts = ints[SLOT(1, 9)];
  const int path_steps = ints[SLOT(1, 10)];
  const real pause = reals[SLOT(1, 11)];
  const int refresh = ints[SLOT(1, 12)];
  const real shortest = reals[SLOT(1, 15)];
  const int splits = ints[SLOT(1, 17)];
  const int step_ = ints[SLOT(1, 18)];
  const int steps = ints[SLOT(1, 19)];
  const int stride = ints[SLOT(1, 20)];
  const real tick = reals[SLOT(1, 21)];
  SHARE_ROW;
  LARGEST(largest_1_of_all, &AT(courant, 0, 0, 0), courant_count);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv largest_1 = largest_1_of_all;
      int chosen_1 = ichoose(largest_1 <= REAL(1.00001), 1, 0);
      int reached_1 = chosen_1*part + done;
      int chosen_2 = ichoose(reached_1 == parts, 1, 0);
      int next_done_1 = reached_1*(1 - chosen_2);
      int quotient_1 = quotient(part, 2);
      int lowest_bit_1 = lowest_bit(reached_1);
      int chosen_3 = ichoose(chosen_1 != 0, lowest_bit_1, quotient_1);
      int chosen_4 = ichoose(chosen_3 < parts, 1, 0);
      int chosen_5 = ichoose(chosen_3 >= parts, 1, 0);
      int next_left_1 = -chosen_2*stride + left;
      int pieces_1 = ismaller(left, path_steps);
      int next_step_1 = chosen_2*pieces_1 + step_;
      int chosen_6 = ichoose(chosen_1 != 0, 1 - now, now);
      int new_1 = 1 - chosen_6;
      int new_2 = chosen_1 + steps;
      int new_3 = -chosen_1 + splits + 1;
      realv share_1 = to_real(next_done_1)/to_real(parts);
      realv behind_1 = -share_1*to_real(stride) + to_real(next_left_1);
      realv next_time_1 = -behind_1*tick + interval_end;
      int quotient_2 = quotient(step_, refresh);
      int quotient_3 = quotient(next_step_1, refresh);
      int chosen_7 = ichoose(quotient_2 < quotient_3, 1, 0);
      int chosen_8 = ichoose(chosen_1 == 0 && (part == 1 || shortest > REAL(0.5)*dt), 1, 0);
      int chosen_9 = ichoose(!(chosen_1 == 0 && (part == 1 || shortest > REAL(0.5)*dt)) && next_left_1 > 0 && next_time_1 < pause, 1, 0);
      ints[SLOT(1, 1)] = next_done_1;
      ints[SLOT(1, 8)] = chosen_3;
      ints[SLOT(1, 16)] = chosen_4;
      ints[SLOT(1, 23)] = chosen_5;
      ints[SLOT(1, 5)] = next_left_1;
      ints[SLOT(1, 18)] = next_step_1;
      ints[SLOT(1, 7)] = chosen_6;
      ints[SLOT(1, 6)] = new_1;
      ints[SLOT(1, 19)] = new_2;
      ints[SLOT(1, 17)] = new_3;
      reals[SLOT(1, 22)] = next_time_1;
      ints[SLOT(1, 13)] = chosen_7;
      ints[SLOT(1, 3)] = chosen_8;
      ints[SLOT(1, 14)] = chosen_9;
    }
  }
}
