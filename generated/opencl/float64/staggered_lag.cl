/* A step leaves the velocities half a step behind.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_lag(CONTROL, __global real *next_lag)
#endif
{
  ENTER;
  FIELD(next_lag, 0);
  const real dt = reals[SLOT(1, 0)];
  EACH_ROW
  {
    realv new_1 = REAL(0.5)*dt;
    ALONG_ROW
    {
      STORE(next_lag, 0, 0, 0, new_1);
    }
  }
}
