/* Sum ε along an axis.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_accumulate_x)
{
  FIELD(real, source, 0);
  FIELD(real, target, 1);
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
      real source_1 = source_row0[x];
      int back_1 = ismaller(gap,x + x_0);
      real source_2 = source_row1[x - back_1 + x_0];
      real chosen_1 = choose(gap <= x + x_0,source_2,REAL(0.0));
      real new_1 = chosen_1 + source_1;
      target_row0[x] = new_1;
    }
  }
}
