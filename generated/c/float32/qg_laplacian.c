/* With partial slip.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_laplacian)
{
  FIELD(float, column_table, 0);
  FIELD(float, row_table, 1);
  FIELD(float, source, 2);
  FIELD(float, target, 3);
  const float per_dx = reals[slot[0]];
  const float per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float row_table_1 = row_table[2][0][y];
    float per_square_1 = per_dx*per_dx;
    float weight_1 = per_square_1*row_table_1;
    float row_table_2 = row_table[1][0][y];
    float row_table_3 = row_table[0][0][y];
    float per_square_2 = per_dy*per_dy;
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
      float column_table_1 = column_table_row0[x];
      float source_1 = source_row0[x];
      float source_2 = source_row0[x + 1];
      float forward_1 = -source_1 + source_2;
      float column_table_2 = column_table_row1[x];
      float source_3 = source_row0[x - 1];
      float forward_2 = source_1 - source_3;
      float net_1 = column_table_1*forward_1 - column_table_2*forward_2;
      float source_4 = source_row1[x];
      float forward_3 = -source_1 + source_4;
      float source_5 = source_row2[x];
      float forward_4 = source_1 - source_5;
      float net_2 = forward_3*row_table_2 - forward_4*row_table_3;
      float column_table_3 = column_table_row2[x];
      float weight_2 = column_table_3*per_square_2;
      float outflow_1 = net_1*weight_1 + net_2*weight_2;
      target_row0[x] = outflow_1;
    }
  }
}
