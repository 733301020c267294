/* An integrating factor.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_decay)
{
  FIELD(float, decay, 0);
  FIELD(float, multipliers, 1);
  const float dt = reals[slot[0]];
  const float lag = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float span_1 = dt*lag;
    ROW(multipliers_row0, multipliers[2][y][x_0]);
    ROW(decay_row0, decay[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float multipliers_1 = multipliers_row0[x];
      float new_1 = expf(-multipliers_1*span_1);
      decay_row0[x] = new_1;
    }
  }
}
