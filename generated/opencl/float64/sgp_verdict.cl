/* Stop a member whose grid has folded.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sgp_verdict(CONTROL, __global real *folds)
#endif
{
  ENTER;
  FIELD(folds, 0);
  const int row_count = ints[SLOT(1, 1)];
  SHARE_ROW;
  LARGEST(largest_1_of_all, &AT(folds, 0, 0, 0), row_count);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv largest_1 = largest_1_of_all;
      int chosen_1 = ichoose(largest_1 > REAL(0.0), 3, 0);
      int chosen_2 = ichoose(largest_1 <= REAL(0.0), 1, 0);
      ints[SLOT(1, 0)] = chosen_1;
      ints[SLOT(1, 2)] = chosen_2;
    }
  }
}
