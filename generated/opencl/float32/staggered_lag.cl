/* A step leaves the velocities half a step behind.
   Written by `lugen generate`; do not edit. */
__kernel void staggered_lag(CONTROL, __global float *next_lag)
{
  ENTER;
  FIELD(next_lag, 0);
  const float dt = reals[SLOT(1, 0)];
  EACH_ROW
  {
    const realv new_1 = 0.5f*dt;
    ALONG_ROW
    {
      STORE(next_lag, 0, 0, 0, new_1);
    }
  }
}
