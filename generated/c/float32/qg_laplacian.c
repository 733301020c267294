/* With partial slip.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_laplacian)
{
  FIELD(float, column_table, 0);
  FIELD(float, row_table, 1);
  FIELD(float, source, 2);
  FIELD(float, target, 3);
  const float dx = reals[slot[0]];
  const float dy = reals[slot[1]];
  const float per_dx = reals[slot[2]];
  const float per_dy = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float row_table_1 = row_table[1][0][y];
    float aspect_1 = dx*per_dy;
    float row_table_2 = row_table[0][0][y];
    float row_table_3 = row_table[2][0][y];
    float aspect_2 = dy*per_dx;
    float per_area_1 = per_dx*per_dy;
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float column_table_1 = column_table[2][0][x];
      float source_1 = source[0][y][x];
      float source_2 = source[0][y + 1][x];
      float forward_1 = -source_1 + source_2;
      float source_3 = source[0][y - 1][x];
      float forward_2 = source_1 - source_3;
      float net_1 = aspect_1*forward_1*row_table_1 - aspect_1*forward_2*row_table_2;
      float column_table_2 = column_table[1][0][x];
      float source_4 = source[0][y][x + 1];
      float forward_3 = -source_1 + source_4;
      float column_table_3 = column_table[0][0][x];
      float source_5 = source[0][y][x - 1];
      float forward_4 = source_1 - source_5;
      float net_2 = aspect_2*column_table_2*forward_3 - aspect_2*column_table_3*forward_4;
      float outflow_1 = column_table_1*net_1 + net_2*row_table_3;
      float laplacian_1 = outflow_1*per_area_1;
      target[0][y][x] = laplacian_1;
    }
  }
}
