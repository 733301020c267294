/* Keep the damped velocity.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_damped(CONTROL, __global real *damped, __global real *state)
#endif
{
  ENTER;
  FIELD(damped, 0);
  FIELD(state, 1);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv damped_1 = LOAD(damped, 0, y, x);
      realv damped_2 = LOAD(damped, 1, y, x);
      STORE(state, 1, y, x, damped_1);
      STORE(state, 2, y, x, damped_2);
    }
  }
}
