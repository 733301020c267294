/* The depth before the sources.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_running_depth(CONTROL, __global real *rest_depth, __global real *running_depth, __global real *state)
#endif
{
  ENTER;
  FIELD(rest_depth, 0);
  FIELD(running_depth, 1);
  FIELD(state, 2);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      STORE(running_depth, 0, y, x, h_1);
    }
  }
}
