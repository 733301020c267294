/* With partial slip.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_laplacian_moved)
{
  FIELD(real, column_table, 0);
  FIELD(real, metric, 1);
  FIELD(real, row_table, 2);
  FIELD(real, source, 3);
  FIELD(real, target, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real row_table_1 = row_table[1][0][y];
    real row_table_2 = row_table[0][0][y];
    real row_table_3 = row_table[2][0][y];
    ROW(metric_row0, metric[4][y][x_0]);
    ROW(column_table_row0, column_table[2][0][x_0]);
    ROW(metric_row1, metric[2][y][x_0]);
    ROW(source_row0, source[0][y][x_0]);
    ROW(source_row1, source[0][y + 1][x_0]);
    ROW(metric_row2, metric[3][y][x_0]);
    ROW(metric_row3, metric[2][y - 1][x_0]);
    ROW(source_row2, source[0][y - 1][x_0]);
    ROW(metric_row4, metric[3][y - 1][x_0]);
    ROW(column_table_row1, column_table[1][0][x_0]);
    ROW(metric_row5, metric[0][y][x_0]);
    ROW(metric_row6, metric[1][y][x_0]);
    ROW(column_table_row2, column_table[0][0][x_0]);
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real metric_1 = metric_row0[x];
      real column_table_1 = column_table_row0[x];
      real metric_2 = metric_row1[x];
      real source_1 = source_row0[x];
      real source_2 = source_row1[x];
      real forward_1 = -source_1 + source_2;
      real metric_3 = metric_row2[x];
      real source_3 = source_row0[x - 1];
      real source_4 = source_row0[x + 1];
      real span_1 = -source_3 + source_4;
      real source_5 = source_row1[x - 1];
      real source_6 = source_row1[x + 1];
      real span_2 = -source_5 + source_6;
      real sideways_1 = span_1 + span_2;
      real flux_1 = REAL(0.25)*metric_3*sideways_1 + forward_1*metric_2;
      real metric_4 = metric_row3[x];
      real source_7 = source_row2[x];
      real forward_2 = source_1 - source_7;
      real metric_5 = metric_row4[x];
      real source_8 = source_row2[x - 1];
      real source_9 = source_row2[x + 1];
      real span_3 = -source_8 + source_9;
      real sideways_2 = span_1 + span_3;
      real flux_2 = REAL(0.25)*metric_5*sideways_2 + forward_2*metric_4;
      real net_1 = flux_1*row_table_1 - flux_2*row_table_2;
      real column_table_2 = column_table_row1[x];
      real metric_6 = metric_row5[x];
      real forward_3 = -source_1 + source_4;
      real metric_7 = metric_row6[x];
      real span_4 = source_2 - source_7;
      real span_5 = source_6 - source_9;
      real sideways_3 = span_4 + span_5;
      real flux_3 = REAL(0.25)*metric_7*sideways_3 + forward_3*metric_6;
      real column_table_3 = column_table_row2[x];
      real metric_8 = metric_row5[x - 1];
      real forward_4 = source_1 - source_3;
      real metric_9 = metric_row6[x - 1];
      real span_6 = source_5 - source_8;
      real sideways_4 = span_4 + span_6;
      real flux_4 = REAL(0.25)*metric_9*sideways_4 + forward_4*metric_8;
      real net_2 = column_table_2*flux_3 - column_table_3*flux_4;
      real outflow_1 = column_table_1*net_1 + net_2*row_table_3;
      real laplacian_1 = metric_1*outflow_1;
      target_row0[x] = laplacian_1;
    }
  }
}
