/* The class of each tile.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tiles_judge(CONTROL, __global real *allowances, __global real *classes, __global real *heights, __global real *least_classes, __global real *neglected)
#endif
{
  ENTER;
  FIELD(allowances, 0);
  FIELD(classes, 1);
  FIELD(heights, 2);
  FIELD(least_classes, 3);
  FIELD(neglected, 4);
  EACH_ROW
  {
    realv neglected_1 = AT(neglected, 0, 0, 0);
    ALONG_ROW
    {
      realv classes_1 = LOAD(classes, 0, y, x);
      realv least_classes_1 = LOAD(least_classes, 0, y, x);
      realv heights_1 = LOAD(heights, 0, y - 1, x - 1);
      realv heights_2 = LOAD(heights, 0, y - 1, x);
      realv heights_3 = LOAD(heights, 0, y, x - 1);
      realv heights_4 = LOAD(heights, 0, y + 1, x);
      realv heights_5 = LOAD(heights, 0, y, x + 1);
      realv heights_6 = LOAD(heights, 0, y + 1, x + 1);
      realv heights_7 = LOAD(heights, 0, y, x);
      realv heights_8 = LOAD(heights, 0, y + 1, x - 1);
      realv heights_9 = LOAD(heights, 0, y - 1, x + 1);
      realv height_1 = sqrt(larger(larger(larger(larger(larger(larger(larger(larger(heights_1, heights_2), heights_3), heights_4), heights_5), heights_6), heights_7), heights_8), heights_9));
      realv chosen_1 = choose(neglected_1 < height_1, REAL(1.0), REAL(0.0));
      realv allowances_1 = LOAD(allowances, 0, y, x);
      realv chosen_2 = choose(allowances_1 < height_1, chosen_1, REAL(0.0));
      realv by_height_1 = chosen_1 + chosen_2;
      realv heights_10 = LOAD(heights, 1, y - 1, x - 1);
      realv heights_11 = LOAD(heights, 1, y, x);
      realv heights_12 = LOAD(heights, 1, y + 1, x);
      realv heights_13 = LOAD(heights, 1, y + 1, x + 1);
      realv heights_14 = LOAD(heights, 1, y - 1, x);
      realv heights_15 = LOAD(heights, 1, y + 1, x - 1);
      realv heights_16 = LOAD(heights, 1, y - 1, x + 1);
      realv heights_17 = LOAD(heights, 1, y, x - 1);
      realv heights_18 = LOAD(heights, 1, y, x + 1);
      realv new_1 = larger(larger(larger(classes_1, least_classes_1), by_height_1), choose(larger(larger(larger(larger(larger(larger(larger(larger(heights_10, heights_11), heights_12), heights_13), heights_14), heights_15), heights_16), heights_17), heights_18) > REAL(0.0), REAL(2.0), REAL(0.0)));
      STORE(classes, 0, y, x, new_1);
    }
  }
}
