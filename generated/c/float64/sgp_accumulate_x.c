/* Sum ε along an axis.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_accumulate_x)
{
  FIELD(double, source, 0);
  FIELD(double, target, 1);
  const int gap = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double source_1 = source[0][y][x];
      int back_1 = ismaller(gap,x);
      double source_2 = source[0][y][x - back_1];
      double chosen_1 = choose(gap <= x,source_2,0.0);
      double new_1 = chosen_1 + source_1;
      target[0][y][x] = new_1;
    }
  }
}
