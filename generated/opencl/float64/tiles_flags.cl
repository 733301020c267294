/* Which sweeps visit each tile.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tiles_flags(CONTROL, __global real *classes, __global real *earlier_classes, __global int *flags, __global real *rates, __global real *resting_rates)
#endif
{
  ENTER;
  FIELD(classes, 0);
  FIELD(earlier_classes, 1);
  FIELD(flags, 2);
  FIELD(rates, 3);
  FIELD(resting_rates, 4);
  const int first_rate = ints[SLOT(5, 0)];
  const real per_cfl = reals[SLOT(5, 1)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv classes_1 = LOAD(classes, 0, y, x);
      int chosen_1 = ichoose(classes_1 > REAL(0.0), 1, 0);
      int chosen_2 = ichoose(classes_1 > REAL(1.0), 1, 0);
      realv classes_2 = LOAD(classes, 0, y, x + 1);
      realv classes_3 = LOAD(classes, 0, y - 1, x + 1);
      realv classes_4 = LOAD(classes, 0, y - 1, x);
      realv classes_5 = LOAD(classes, 0, y, x - 1);
      realv classes_6 = LOAD(classes, 0, y + 1, x + 1);
      realv classes_7 = LOAD(classes, 0, y + 1, x);
      realv classes_8 = LOAD(classes, 0, y - 1, x - 1);
      realv classes_9 = LOAD(classes, 0, y + 1, x - 1);
      int chosen_3 = ichoose(larger(larger(larger(larger(larger(larger(larger(larger(classes_2, classes_3), classes_4), classes_5), classes_6), classes_7), classes_8), classes_9), classes_1) > REAL(1.0), 1, 0);
      int chosen_4 = ichoose(magnitude(-REAL(1.0) + classes_1) < REAL(0.5), 1, 0);
      realv gap_1 = magnitude(-REAL(1.0) + classes_3);
      realv gap_2 = magnitude(-REAL(1.0) + classes_9);
      realv gap_3 = magnitude(-REAL(1.0) + classes_4);
      realv gap_4 = magnitude(-REAL(1.0) + classes_7);
      realv gap_5 = magnitude(-REAL(1.0) + classes_2);
      realv gap_6 = magnitude(-REAL(1.0) + classes_8);
      realv gap_7 = magnitude(-REAL(1.0) + classes_5);
      realv gap_8 = magnitude(-REAL(1.0) + classes_6);
      realv gap_9 = magnitude(-REAL(1.0) + classes_1);
      int chosen_5 = ichoose(smaller(smaller(smaller(smaller(smaller(smaller(smaller(smaller(gap_1, gap_2), gap_3), gap_4), gap_5), gap_6), gap_7), gap_8), gap_9) < REAL(0.5), 1, 0);
      realv earlier_classes_1 = LOAD(earlier_classes, 0, y, x);
      realv earlier_classes_2 = LOAD(earlier_classes, 0, y + 1, x);
      realv change_1 = classes_7 - earlier_classes_2;
      realv earlier_classes_3 = LOAD(earlier_classes, 0, y, x + 1);
      realv change_2 = classes_2 - earlier_classes_3;
      realv earlier_classes_4 = LOAD(earlier_classes, 0, y - 1, x + 1);
      realv change_3 = classes_3 - earlier_classes_4;
      realv change_4 = classes_1 - earlier_classes_1;
      realv earlier_classes_5 = LOAD(earlier_classes, 0, y + 1, x + 1);
      realv change_5 = classes_6 - earlier_classes_5;
      realv earlier_classes_6 = LOAD(earlier_classes, 0, y - 1, x);
      realv change_6 = classes_4 - earlier_classes_6;
      realv earlier_classes_7 = LOAD(earlier_classes, 0, y - 1, x - 1);
      realv change_7 = classes_8 - earlier_classes_7;
      realv earlier_classes_8 = LOAD(earlier_classes, 0, y + 1, x - 1);
      realv change_8 = classes_9 - earlier_classes_8;
      realv earlier_classes_9 = LOAD(earlier_classes, 0, y, x - 1);
      realv change_9 = classes_5 - earlier_classes_9;
      realv nearby_1 = larger(larger(larger(larger(larger(larger(larger(larger(change_1, change_2), change_3), change_4), change_5), change_6), change_7), change_8), change_9);
      realv chosen_6 = choose(classes_1 > REAL(1.0), nearby_1, classes_1 - earlier_classes_1);
      int chosen_7 = ichoose(chosen_6 > REAL(0.0), 1, 0);
      int chosen_8 = ichoose(nearby_1 > REAL(0.0), 1, 0);
      realv resting_rates_1 = LOAD(resting_rates, 0, y, x);
      realv chosen_9 = choose(classes_1 < REAL(1.0), per_cfl*resting_rates_1, REAL(0.0));
      STORE(flags, 0, y, x, chosen_1);
      STORE(flags, 1, y, x, chosen_2);
      STORE(flags, 2, y, x, chosen_3);
      STORE(flags, 3, y, x, chosen_4);
      STORE(flags, 4, y, x, chosen_5);
      STORE(flags, 5, y, x, chosen_7);
      STORE(flags, 6, y, x, chosen_8);
      ADD_MAX(reduced0, chosen_9);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, first_rate + y));
  }
}
