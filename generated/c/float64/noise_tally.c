/* Each mode's β(t).
   Written by `lugen generate`; do not edit. */
KERNEL(noise_tally)
{
  FIELD(double, after, 0);
  FIELD(double, before, 1);
  FIELD(double, weights, 2);
  const double root_step = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double weights_1 = weights[0][0][x];
      double before_1 = before[0][0][x];
      double new_1 = before_1 + root_step*weights_1;
      after[0][0][x] = new_1;
    }
  }
}
