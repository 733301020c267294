/* An integrating factor.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_decay)
{
  FIELD(double, decay, 0);
  FIELD(double, multipliers, 1);
  const double dt = reals[slot[0]];
  const double lag = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double span_1 = dt*lag;
    ROW(multipliers_row0, multipliers[2][y][x_0]);
    ROW(decay_row0, decay[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double multipliers_1 = multipliers_row0[x];
      double new_1 = exp(-multipliers_1*span_1);
      decay_row0[x] = new_1;
    }
  }
}
