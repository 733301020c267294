/* With partial slip.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_laplacian_moved)
{
  FIELD(float, column_table, 0);
  FIELD(float, metric, 1);
  FIELD(float, row_table, 2);
  FIELD(float, source, 3);
  FIELD(float, target, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float row_table_1 = row_table[1][0][y];
    float row_table_2 = row_table[0][0][y];
    float row_table_3 = row_table[2][0][y];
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
      float metric_1 = metric_row0[x];
      float column_table_1 = column_table_row0[x];
      float metric_2 = metric_row1[x];
      float source_1 = source_row0[x];
      float source_2 = source_row1[x];
      float forward_1 = -source_1 + source_2;
      float metric_3 = metric_row2[x];
      float source_3 = source_row0[x - 1];
      float source_4 = source_row0[x + 1];
      float span_1 = -source_3 + source_4;
      float source_5 = source_row1[x - 1];
      float source_6 = source_row1[x + 1];
      float span_2 = -source_5 + source_6;
      float sideways_1 = span_1 + span_2;
      float flux_1 = 0.25f*metric_3*sideways_1 + forward_1*metric_2;
      float metric_4 = metric_row3[x];
      float source_7 = source_row2[x];
      float forward_2 = source_1 - source_7;
      float metric_5 = metric_row4[x];
      float source_8 = source_row2[x - 1];
      float source_9 = source_row2[x + 1];
      float span_3 = -source_8 + source_9;
      float sideways_2 = span_1 + span_3;
      float flux_2 = 0.25f*metric_5*sideways_2 + forward_2*metric_4;
      float net_1 = flux_1*row_table_1 - flux_2*row_table_2;
      float column_table_2 = column_table_row1[x];
      float metric_6 = metric_row5[x];
      float forward_3 = -source_1 + source_4;
      float metric_7 = metric_row6[x];
      float span_4 = source_2 - source_7;
      float span_5 = source_6 - source_9;
      float sideways_3 = span_4 + span_5;
      float flux_3 = 0.25f*metric_7*sideways_3 + forward_3*metric_6;
      float column_table_3 = column_table_row2[x];
      float metric_8 = metric_row5[x - 1];
      float forward_4 = source_1 - source_3;
      float metric_9 = metric_row6[x - 1];
      float span_6 = source_5 - source_8;
      float sideways_4 = span_4 + span_6;
      float flux_4 = 0.25f*metric_9*sideways_4 + forward_4*metric_8;
      float net_2 = column_table_2*flux_3 - column_table_3*flux_4;
      float outflow_1 = column_table_1*net_1 + net_2*row_table_3;
      float laplacian_1 = metric_1*outflow_1;
      target_row0[x] = laplacian_1;
    }
  }
}
