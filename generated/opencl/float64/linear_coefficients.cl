/* What depends on the depth of still water alone.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void linear_coefficients(CONTROL, __global real *still)
#endif
{
  ENTER;
  FIELD(still, 0);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv still_1 = LOAD(still, 0, y, x);
      realv still_2 = LOAD(still, 0, y, x - 1);
      realv both_1 = still_1 + still_2;
      realv shallower_1 = smaller(still_1, still_2);
      realv still_depth_1 = smaller(REAL(0.5)*both_1, REAL(3.0)*shallower_1);
      realv still_3 = LOAD(still, 0, y - 1, x);
      realv both_2 = still_1 + still_3;
      realv shallower_2 = smaller(still_3, still_1);
      realv still_depth_2 = smaller(REAL(0.5)*both_2, REAL(3.0)*shallower_2);
      STORE(still, 1, y, x, still_depth_1);
      STORE(still, 2, y, x, still_depth_2);
    }
  }
}
