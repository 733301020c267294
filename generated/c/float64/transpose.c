/* Exchange rows and columns.
   Written by `lugen generate`; do not edit. */
KERNEL(transpose)
{
  FIELD(double, source, 0);
  FIELD(double, target, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int row_1 = x + x_0;
      double source_1 = source[0][row_1][y];
      target_row0[x] = source_1;
    }
  }
}
