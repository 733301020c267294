/* Count anew.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_forget(CONTROL, __global real *crossed)
#endif
{
  ENTER;
  FIELD(crossed, 0);
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    realv new_2 = REAL(0.0);
    ALONG_ROW
    {
      STORE(crossed, 0, 0, x, new_1);
      STORE(crossed, 1, 0, x, new_2);
    }
  }
}
