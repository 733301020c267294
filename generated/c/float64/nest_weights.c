/* Each mode's share of that increment.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_weights)
{
  FIELD(double, leading_weights, 0);
  FIELD(double, weights, 1);
  const double dt = reals[slot[0]];
  const double leading_dt = reals[slot[1]];
  const double leading_root_step = reals[slot[2]];
  const double root_step = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double speed_1 = leading_root_step/leading_dt;
    double factor_1 = dt*speed_1/root_step;
    ROW(leading_weights_row0, leading_weights[0][0][x_0]);
    ROW(weights_row0, weights[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double leading_weights_1 = leading_weights_row0[x];
      double new_1 = factor_1*leading_weights_1;
      weights_row0[x] = new_1;
    }
  }
}
