/* An integrating factor.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_decay)
{
  FIELD(real, decay, 0);
  FIELD(real, multipliers, 1);
  const real dt = reals[slot[0]];
  const real lag = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real span_1 = dt*lag;
    ROW(multipliers_row0, multipliers[2][y][x_0]);
    ROW(decay_row0, decay[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real multipliers_1 = multipliers_row0[x];
      real new_1 = exp(-multipliers_1*span_1);
      decay_row0[x] = new_1;
    }
  }
}
