/* Each mode's β(t).
   Written by `lugen generate`; do not edit. */
KERNEL(noise_tally)
{
  FIELD(real, after, 0);
  FIELD(real, before, 1);
  FIELD(real, weights, 2);
  const real root_step = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(weights_row0, weights[0][0][x_0]);
    ROW(before_row0, before[0][0][x_0]);
    ROW(after_row0, after[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real weights_1 = weights_row0[x];
      real before_1 = before_row0[x];
      real new_1 = before_1 + root_step*weights_1;
      after_row0[x] = new_1;
    }
  }
}
