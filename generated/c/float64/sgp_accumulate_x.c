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
    ROW(source_row0, source[0][y][x_0]);
    ROW(source_row1, source[0][y][0]);
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double source_1 = source_row0[x];
      int back_1 = ismaller(gap,x + x_0);
      double source_2 = source_row1[x - back_1 + x_0];
      double chosen_1 = choose(gap <= x + x_0,source_2,0.0);
      double new_1 = chosen_1 + source_1;
      target_row0[x] = new_1;
    }
  }
}
