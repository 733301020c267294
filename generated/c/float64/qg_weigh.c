/* Row sums of p and of area.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_weigh)
{
  FIELD(real, column_table, 0);
  FIELD(real, metric, 1);
  FIELD(real, pressure, 2);
  FIELD(real, row_table, 3);
  FIELD(real, weighed, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real row_table_1 = row_table[2][0][y];
    real reduced0 = GOING_ON ? weighed[0][0][y] : 0;
    real reduced1 = GOING_ON ? weighed[1][0][y] : 0;
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(metric_row0, metric[4][y][x_0]);
    ROW(column_table_row0, column_table[2][0][x_0]);
    #pragma omp simd reduction(+:reduced0) reduction(+:reduced1)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real pressure_1 = pressure_row0[x];
      real metric_1 = metric_row0[x];
      real column_table_1 = column_table_row0[x];
      real area_1 = (REAL(1.0) + column_table_1)*(REAL(1.0) + row_table_1)/metric_1;
      real new_1 = area_1*pressure_1;
      reduced0 += new_1;
      reduced1 += area_1;
    }
    weighed[0][0][y] = reduced0;
    weighed[1][0][y] = reduced1;
  }
}
