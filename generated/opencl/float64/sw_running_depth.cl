/* The depth before the sources.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_running_depth(CONTROL, __global real *running_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(running_depth, 0);
  FIELD(state, 1);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      STORE(running_depth, 0, y, x, state_1);
    }
  }
}
