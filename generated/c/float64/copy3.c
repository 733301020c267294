/* Copy some planes.
   Written by `lugen generate`; do not edit. */
KERNEL(copy3)
{
  FIELD(real, source, 0);
  FIELD(real, target, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(source_row0, source[0][y][x_0]);
    ROW(source_row1, source[1][y][x_0]);
    ROW(source_row2, source[2][y][x_0]);
    ROW(target_row0, target[0][y][x_0]);
    ROW(target_row1, target[1][y][x_0]);
    ROW(target_row2, target[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real source_1 = source_row0[x];
      real source_2 = source_row1[x];
      real source_3 = source_row2[x];
      target_row0[x] = source_1;
      target_row1[x] = source_2;
      target_row2[x] = source_3;
    }
  }
}
