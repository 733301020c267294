/* Exchange rows and columns.
   Written by `lugen generate`; do not edit. */
KERNEL(transpose)
{
  FIELD(float, source, 0);
  FIELD(float, target, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int row_1 = x + x_0;
      float source_1 = source[0][row_1][y];
      target_row0[x] = source_1;
    }
  }
}
