/* Whether the tiles are reviewed now.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tiles_review_due(CONTROL, __global real *lag)
#endif
{
  ENTER;
  FIELD(lag, 0);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv lag_1 = AT(lag, 0, 0, 0);
      int chosen_1 = ichoose(lag_1 <= REAL(0.0), 1, 0);
      ints[SLOT(1, 0)] = chosen_1;
    }
  }
}
