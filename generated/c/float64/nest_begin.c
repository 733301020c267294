/* Set out on the parent's last step.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_begin)
{
  FIELD(real, unrest, 0);
  const int asleep = ints[slot[0]];
  const real parent_dt = reals[slot[3]];
  const int parent_failure = ints[slot[4]];
  const int parent_steps = ints[slot[5]];
  const real parent_time = reals[slot[6]];
  const int rows = ints[slot[7]];
  const int seen = ints[slot[9]];
  const int ticks = ints[slot[12]];
  const real time = reals[slot[13]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int new_1 = parent_steps;
      real largest_1 = largest(&unrest[0][0][0],rows);
      int chosen_1 = ichoose(largest_1 <= REAL(0.0) && asleep != 0,1,0);
      int chosen_2 = ichoose(chosen_1 == 0 && parent_failure == 0 && parent_steps > seen,1,0);
      int new_2 = ticks;
      real new_3 = parent_dt/to_real(ticks);
      real chosen_3 = choose(chosen_2 != 0,larger(REAL(0.0),-parent_dt + parent_time),time);
      real new_4 = parent_time;
      int r0 = slot[9];
      ints[r0] = new_1;
      int r1 = slot[0];
      ints[r1] = chosen_1;
      int r2 = slot[14];
      ints[r2] = chosen_2;
      int r3 = slot[10];
      ints[r3] = chosen_2;
      int r4 = slot[8];
      ints[r4] = chosen_2;
      int r5 = slot[2];
      ints[r5] = new_2;
      int r6 = slot[11];
      reals[r6] = new_3;
      int r7 = slot[13];
      reals[r7] = chosen_3;
      int r8 = slot[1];
      reals[r8] = new_4;
    }
  }
}
