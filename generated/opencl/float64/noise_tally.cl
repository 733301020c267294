/* Each mode's β(t).
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_tally(CONTROL, __global real *after, __global real *before, __global real *weights)
#endif
{
  ENTER;
  FIELD(after, 0);
  FIELD(before, 1);
  FIELD(weights, 2);
  const real root_step = reals[SLOT(3, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv weights_1 = LOAD(weights, 0, 0, x);
      realv before_1 = LOAD(before, 0, 0, x);
      realv new_1 = before_1 + root_step*weights_1;
      STORE(after, 0, 0, x, new_1);
    }
  }
}
