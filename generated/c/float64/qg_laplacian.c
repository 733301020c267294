/* With partial slip.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_laplacian)
{
  FIELD(real, column_table, 0);
  FIELD(real, row_table, 1);
  FIELD(real, source, 2);
  FIELD(real, target, 3);
  const real per_dx = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real row_table_1 = row_table[2][0][y];
    real per_square_1 = per_dx*per_dx;
    real weight_1 = per_square_1*row_table_1;
    real row_table_2 = row_table[1][0][y];
    real row_table_3 = row_table[0][0][y];
    real per_square_2 = per_dy*per_dy;
    ROW(column_table_row0, column_table[1][0][x_0]);
    ROW(source_row0, source[0][y][x_0]);
    ROW(column_table_row1, column_table[0][0][x_0]);
    ROW(source_row1, source[0][y + 1][x_0]);
    ROW(source_row2, source[0][y - 1][x_0]);
    ROW(column_table_row2, column_table[2][0][x_0]);
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real column_table_1 = column_table_row0[x];
      real source_1 = source_row0[x];
      real source_2 = source_row0[x + 1];
      real forward_1 = -source_1 + source_2;
      real column_table_2 = column_table_row1[x];
      real source_3 = source_row0[x - 1];
      real forward_2 = source_1 - source_3;
      real net_1 = column_table_1*forward_1 - column_table_2*forward_2;
      real source_4 = source_row1[x];
      real forward_3 = -source_1 + source_4;
      real source_5 = source_row2[x];
      real forward_4 = source_1 - source_5;
      real net_2 = forward_3*row_table_2 - forward_4*row_table_3;
      real column_table_3 = column_table_row2[x];
      real weight_2 = column_table_3*per_square_2;
      real outflow_1 = net_1*weight_1 + net_2*weight_2;
      target_row0[x] = outflow_1;
    }
  }
}
