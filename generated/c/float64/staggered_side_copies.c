/* Repeat the last line of cells.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_copies)
{
  FIELD(real, values, 0);
  const int line = ints[slot[0]];
  const int normal = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int chosen_1 = ichoose(normal == 1,y,line);
    ROW(values_row0, values[0][chosen_1][0]);
    ROW(values_row1, values[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int chosen_2 = ichoose(normal == 1,line,x + x_0);
      real values_1 = values_row0[chosen_2];
      values_row1[x] = values_1;
    }
  }
}
