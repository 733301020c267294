/* Set out on the parent's last step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_begin(CONTROL, __global real *unrest)
#endif
{
  ENTER;
  FIELD(unrest, 0);
  const int asleep = ints[SLOT(1, 0)];
  const real parent_dt = reals[SLOT(1, 3)];
  const int parent_failure = ints[SLOT(1, 4)];
  const int parent_steps = ints[SLOT(1, 5)];
  const real parent_time = reals[SLOT(1, 6)];
  const int rows = ints[SLOT(1, 7)];
  const int seen = ints[SLOT(1, 9)];
  const int ticks = ints[SLOT(1, 12)];
  const real time = reals[SLOT(1, 13)];
  SHARE_ROW;
  LARGEST(largest_1_of_all, &AT(unrest, 0, 0, 0), rows);
  EACH_ROW
  {
    ALONG_ROW
    {
      int new_1 = parent_steps;
      realv largest_1 = largest_1_of_all;
      int chosen_1 = ichoose(largest_1 <= REAL(0.0) && asleep != 0, 1, 0);
      int chosen_2 = ichoose(chosen_1 == 0 && parent_failure == 0 && parent_steps > seen, 1, 0);
      int new_2 = ticks;
      realv new_3 = parent_dt/to_real(ticks);
      realv chosen_3 = choose(chosen_2 != 0, larger(REAL(0.0), -parent_dt + parent_time), time);
      realv new_4 = parent_time;
      ints[SLOT(1, 9)] = new_1;
      ints[SLOT(1, 0)] = chosen_1;
      ints[SLOT(1, 14)] = chosen_2;
      ints[SLOT(1, 10)] = chosen_2;
      ints[SLOT(1, 8)] = chosen_2;
      ints[SLOT(1, 2)] = new_2;
      reals[SLOT(1, 11)] = new_3;
      reals[SLOT(1, 13)] = chosen_3;
      reals[SLOT(1, 1)] = new_4;
    }
  }
}
