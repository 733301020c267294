/* Decide whether to correct again.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_check(CONTROL, __global real *allowed, __global real *defects)
#endif
{
  ENTER;
  FIELD(allowed, 0);
  FIELD(defects, 1);
  const int corrections = ints[SLOT(2, 0)];
  const int failure = ints[SLOT(2, 1)];
  const real last_defect = reals[SLOT(2, 3)];
  const real omega = reals[SLOT(2, 4)];
  const int row_count = ints[SLOT(2, 5)];
  const int running = ints[SLOT(2, 6)];
  SHARE_ROW;
  LARGEST(largest_1_of_all, &AT(defects, 0, 0, 0), row_count);
  LARGEST(largest_2_of_all, &AT(allowed, 0, 0, 0), row_count);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv largest_1 = largest_1_of_all;
      realv largest_2 = largest_2_of_all;
      int chosen_1 = ichoose(!(corrections >= 300 && (corrections == 0 || largest_1 > largest_2)) && (corrections == 0 || largest_1 > largest_2), 1, 0);
      int new_1 = corrections + 1;
      realv chosen_2 = choose(corrections > 1 && largest_1 > last_defect, larger(REAL(0.2), REAL(0.7)*omega), smaller(REAL(1.0), REAL(1.05)*omega));
      int chosen_3 = ichoose(corrections >= 300 && (corrections == 0 || largest_1 > largest_2), 4, failure);
      int chosen_4 = ichoose(!(corrections >= 300 && (corrections == 0 || largest_1 > largest_2)) && running != 0, 1, 0);
      ints[SLOT(2, 2)] = chosen_1;
      ints[SLOT(2, 0)] = new_1;
      reals[SLOT(2, 4)] = chosen_2;
      reals[SLOT(2, 3)] = largest_1;
      ints[SLOT(2, 1)] = chosen_3;
      ints[SLOT(2, 6)] = chosen_4;
    }
  }
}
