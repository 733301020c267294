/* Exchange rows and columns.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_turn)
{
  FIELD(real, strips, 0);
  FIELD(real, turned, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(strips_row0, strips[0][y][x_0]);
    ROW(strips_row1, strips[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int row_1 = x + x_0;
      real turned_1 = turned[0][row_1][y];
      real turned_2 = turned[1][row_1][y];
      strips_row0[x] = turned_1;
      strips_row1[x] = turned_2;
    }
  }
}
