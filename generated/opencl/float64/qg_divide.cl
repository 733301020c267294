/* Solve for one mode, and find its mean.
   Written by `lugen generate`; do not edit. */
__kernel void qg_divide(CONTROL, __global double *column_means, __global double *inverse, __global double *modal, __global double *row_means, __global double *sums)
{
  ENTER;
  FIELD(column_means, 0);
  FIELD(inverse, 1);
  FIELD(modal, 2);
  FIELD(row_means, 3);
  FIELD(sums, 4);
  SHARE_ROW;
  EACH_ROW
  {
    const realv row_means_1 = AT(row_means, 0, 0, y);
    realv reduced0 = 0;
    ALONG_ROW
    {
      const realv inverse_1 = LOAD(inverse, 0, y, x);
      const realv modal_1 = LOAD(modal, 0, y, x);
      const realv solution_1 = inverse_1*modal_1;
      const realv column_means_1 = LOAD(column_means, 0, 0, x);
      const realv new_1 = column_means_1*row_means_1*solution_1;
      STORE(modal, 0, y, x, solution_1);
      ADD_SUM(reduced0, new_1);
    }
    FINISH_SUM(reduced0, AT(sums, 0, 0, y));
  }
}
