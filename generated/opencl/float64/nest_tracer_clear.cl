/* Nothing is unpaid yet.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_tracer_clear(CONTROL, __global real *unpaid_blocks)
#endif
{
  ENTER;
  FIELD(unpaid_blocks, 0);
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    realv new_2 = REAL(1e+30);
    realv new_3 = -REAL(1e+30);
    ALONG_ROW
    {
      STORE(unpaid_blocks, 0, y, x, new_1);
      STORE(unpaid_blocks, 1, y, x, new_2);
      STORE(unpaid_blocks, 2, y, x, new_3);
    }
  }
}
