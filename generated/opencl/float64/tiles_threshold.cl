/* The height of a wave that wakes no tile.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tiles_threshold(CONTROL, __global real *highest, __global real *neglected)
#endif
{
  ENTER;
  FIELD(highest, 0);
  FIELD(neglected, 1);
  const int rows = ints[SLOT(2, 0)];
  SHARE_ROW;
  LARGEST(largest_1_of_all, &AT(highest, 0, 0, 0), rows);
  EACH_ROW
  {
    realv largest_1 = largest_1_of_all;
    realv new_1 = smaller(REAL(1e-05), REAL(2e-06)*sqrt(largest_1));
    ALONG_ROW
    {
      STORE(neglected, 0, 0, 0, new_1);
    }
  }
}
