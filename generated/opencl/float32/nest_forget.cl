/* Count anew.
   Written by `lugen generate`; do not edit. */
__kernel void nest_forget(CONTROL, __global float *crossed)
{
  ENTER;
  FIELD(crossed, 0);
  EACH_ROW
  {
    const realv new_1 = 0.0f;
    const realv new_2 = 0.0f;
    ALONG_ROW
    {
      STORE(crossed, 0, 0, x, new_1);
      STORE(crossed, 1, 0, x, new_2);
    }
  }
}
