/* Each mode's share of that increment.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_weights)
{
  FIELD(float, leading_weights, 0);
  FIELD(float, weights, 1);
  const float dt = reals[slot[0]];
  const float leading_dt = reals[slot[1]];
  const float leading_root_step = reals[slot[2]];
  const float root_step = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float speed_1 = leading_root_step/leading_dt;
    float factor_1 = dt*speed_1/root_step;
    ROW(leading_weights_row0, leading_weights[0][0][x_0]);
    ROW(weights_row0, weights[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float leading_weights_1 = leading_weights_row0[x];
      float new_1 = factor_1*leading_weights_1;
      weights_row0[x] = new_1;
    }
  }
}
