/* An integrating factor.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sqg_decay(CONTROL, __global real *decay, __global real *multipliers)
#endif
{
  ENTER;
  FIELD(decay, 0);
  FIELD(multipliers, 1);
  const real dt = reals[SLOT(2, 0)];
  const real lag = reals[SLOT(2, 1)];
  EACH_ROW
  {
    realv span_1 = dt*lag;
    ALONG_ROW
    {
      realv multipliers_1 = LOAD(multipliers, 2, y, x);
      realv new_1 = exp(-multipliers_1*span_1);
      STORE(decay, 0, y, x, new_1);
    }
  }
}
