/* The highest wave in each tile.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tiles_gather(CONTROL, __global real *classes, __global real *earlier_classes, __global real *first_heights, __global real *heights, __global real *highest, __global real *of_columns)
#endif
{
  ENTER;
  FIELD(classes, 0);
  FIELD(earlier_classes, 1);
  FIELD(first_heights, 2);
  FIELD(heights, 3);
  FIELD(highest, 4);
  FIELD(of_columns, 5);
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv of_columns_1 = LOAD(of_columns, 0, y, 8*x + 1);
      realv of_columns_2 = LOAD(of_columns, 0, y, 8*x + 6);
      realv of_columns_3 = LOAD(of_columns, 0, y, 8*x + 7);
      realv of_columns_4 = LOAD(of_columns, 0, y, 8*x + 4);
      realv of_columns_5 = LOAD(of_columns, 0, y, 8*x + 2);
      realv of_columns_6 = LOAD(of_columns, 0, y, 8*x + 3);
      realv of_columns_7 = LOAD(of_columns, 0, y, 8*x + 5);
      realv of_columns_8 = LOAD(of_columns, 0, y, 8*x);
      realv found_1 = larger(larger(larger(larger(larger(larger(larger(of_columns_1, of_columns_2), of_columns_3), of_columns_4), of_columns_5), of_columns_6), of_columns_7), of_columns_8);
      realv first_heights_1 = LOAD(first_heights, 0, y, x);
      realv squared_1 = larger(found_1, (first_heights_1*first_heights_1));
      realv of_columns_9 = LOAD(of_columns, 1, y, 8*x + 5);
      realv of_columns_10 = LOAD(of_columns, 1, y, 8*x + 6);
      realv of_columns_11 = LOAD(of_columns, 1, y, 8*x + 4);
      realv of_columns_12 = LOAD(of_columns, 1, y, 8*x);
      realv of_columns_13 = LOAD(of_columns, 1, y, 8*x + 7);
      realv of_columns_14 = LOAD(of_columns, 1, y, 8*x + 1);
      realv of_columns_15 = LOAD(of_columns, 1, y, 8*x + 2);
      realv of_columns_16 = LOAD(of_columns, 1, y, 8*x + 3);
      realv new_1 = larger(larger(larger(larger(larger(larger(larger(of_columns_9, of_columns_10), of_columns_11), of_columns_12), of_columns_13), of_columns_14), of_columns_15), of_columns_16);
      realv classes_1 = LOAD(classes, 0, y, x);
      STORE(heights, 0, y, x, squared_1);
      STORE(heights, 1, y, x, new_1);
      STORE(earlier_classes, 0, y, x, classes_1);
      ADD_MAX(reduced0, squared_1);
    }
    FINISH_MAX(reduced0, AT(highest, 0, 0, y));
  }
}
