/* Solve for one mode, and find its mean.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_divide(CONTROL, __global real *column_means, __global real *modal, __global real *pivots, __global real *sums)
#endif
{
  ENTER;
  FIELD(column_means, 0);
  FIELD(modal, 1);
  FIELD(pivots, 2);
  FIELD(sums, 3);
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv modal_1 = LOAD(modal, 0, y, x);
      realv pivots_1 = LOAD(pivots, 0, y, x);
      realv solution_1 = modal_1*pivots_1;
      realv column_means_1 = LOAD(column_means, 0, 0, x);
      realv new_1 = column_means_1*solution_1;
      STORE(modal, 0, y, x, solution_1);
      ADD_SUM(reduced0, new_1);
    }
    FINISH_SUM(reduced0, AT(sums, 0, 0, y));
  }
}
