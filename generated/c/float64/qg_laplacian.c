/* With partial slip.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_laplacian)
{
  FIELD(double, column_table, 0);
  FIELD(double, row_table, 1);
  FIELD(double, source, 2);
  FIELD(double, target, 3);
  const double dx = reals[slot[0]];
  const double dy = reals[slot[1]];
  const double per_dx = reals[slot[2]];
  const double per_dy = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double row_table_1 = row_table[1][0][y];
    double aspect_1 = dx*per_dy;
    double row_table_2 = row_table[0][0][y];
    double row_table_3 = row_table[2][0][y];
    double aspect_2 = dy*per_dx;
    double per_area_1 = per_dx*per_dy;
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double column_table_1 = column_table[2][0][x];
      double source_1 = source[0][y][x];
      double source_2 = source[0][y + 1][x];
      double forward_1 = -source_1 + source_2;
      double source_3 = source[0][y - 1][x];
      double forward_2 = source_1 - source_3;
      double net_1 = aspect_1*forward_1*row_table_1 - aspect_1*forward_2*row_table_2;
      double column_table_2 = column_table[1][0][x];
      double source_4 = source[0][y][x + 1];
      double forward_3 = -source_1 + source_4;
      double column_table_3 = column_table[0][0][x];
      double source_5 = source[0][y][x - 1];
      double forward_4 = source_1 - source_5;
      double net_2 = aspect_2*column_table_2*forward_3 - aspect_2*column_table_3*forward_4;
      double outflow_1 = column_table_1*net_1 + net_2*row_table_3;
      double laplacian_1 = outflow_1*per_area_1;
      target[0][y][x] = laplacian_1;
    }
  }
}
