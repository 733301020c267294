/* Decide whether to correct again.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_check)
{
  FIELD(real, allowed, 0);
  FIELD(real, defects, 1);
  const int corrections = ints[slot[0]];
  const int failure = ints[slot[1]];
  const real last_defect = reals[slot[3]];
  const real omega = reals[slot[4]];
  const int row_count = ints[slot[5]];
  const int running = ints[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real largest_1 = largest(&defects[0][0][0],row_count);
      real largest_2 = largest(&allowed[0][0][0],row_count);
      int chosen_1 = ichoose((!(corrections >= 300 && (corrections == 0 || largest_1 > largest_2))) && (corrections == 0 || largest_1 > largest_2),1,0);
      int new_1 = corrections + 1;
      real chosen_2 = choose(corrections > 1 && largest_1 > last_defect,larger(REAL(0.2),REAL(0.7)*omega),smaller(REAL(1.0),REAL(1.05)*omega));
      int chosen_3 = ichoose(corrections >= 300 && (corrections == 0 || largest_1 > largest_2),4,failure);
      int chosen_4 = ichoose((!(corrections >= 300 && (corrections == 0 || largest_1 > largest_2))) && running != 0,1,0);
      int r0 = slot[2];
      ints[r0] = chosen_1;
      int r1 = slot[0];
      ints[r1] = new_1;
      int r2 = slot[4];
      reals[r2] = chosen_2;
      int r3 = slot[3];
      reals[r3] = largest_1;
      int r4 = slot[1];
      ints[r4] = chosen_3;
      int r5 = slot[6];
      ints[r5] = chosen_4;
    }
  }
}
