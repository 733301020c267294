/* A step leaves the velocities half a step behind.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_lag)
{
  FIELD(real, next_lag, 0);
  const real dt = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.5)*dt;
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      next_lag[0][0][0] = new_1;
    }
  }
}
