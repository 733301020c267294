/* With partial slip.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_laplacian_moved(CONTROL, __global real *column_table, __global real *metric, __global real *row_table, __global real *source, __global real *target)
#endif
{
  ENTER;
  FIELD(column_table, 0);
  FIELD(metric, 1);
  FIELD(row_table, 2);
  FIELD(source, 3);
  FIELD(target, 4);
  EACH_ROW
  {
    realv row_table_1 = AT(row_table, 1, 0, y);
    realv row_table_2 = AT(row_table, 0, 0, y);
    realv row_table_3 = AT(row_table, 2, 0, y);
    ALONG_ROW
    {
      realv metric_1 = LOAD(metric, 4, y, x);
      realv column_table_1 = LOAD(column_table, 2, 0, x);
      realv metric_2 = LOAD(metric, 2, y, x);
      realv source_1 = LOAD(source, 0, y, x);
      realv source_2 = LOAD(source, 0, y + 1, x);
      realv forward_1 = -source_1 + source_2;
      realv metric_3 = LOAD(metric, 3, y, x);
      realv source_3 = LOAD(source, 0, y, x - 1);
      realv source_4 = LOAD(source, 0, y, x + 1);
      realv span_1 = -source_3 + source_4;
      realv source_5 = LOAD(source, 0, y + 1, x - 1);
      realv source_6 = LOAD(source, 0, y + 1, x + 1);
      realv span_2 = -source_5 + source_6;
      realv sideways_1 = span_1 + span_2;
      realv flux_1 = REAL(0.25)*metric_3*sideways_1 + forward_1*metric_2;
      realv metric_4 = LOAD(metric, 2, y - 1, x);
      realv source_7 = LOAD(source, 0, y - 1, x);
      realv forward_2 = source_1 - source_7;
      realv metric_5 = LOAD(metric, 3, y - 1, x);
      realv source_8 = LOAD(source, 0, y - 1, x - 1);
      realv source_9 = LOAD(source, 0, y - 1, x + 1);
      realv span_3 = -source_8 + source_9;
      realv sideways_2 = span_1 + span_3;
      realv flux_2 = REAL(0.25)*metric_5*sideways_2 + forward_2*metric_4;
      realv net_1 = flux_1*row_table_1 - flux_2*row_table_2;
      realv column_table_2 = LOAD(column_table, 1, 0, x);
      realv metric_6 = LOAD(metric, 0, y, x);
      realv forward_3 = -source_1 + source_4;
      realv metric_7 = LOAD(metric, 1, y, x);
      realv span_4 = source_2 - source_7;
      realv span_5 = source_6 - source_9;
      realv sideways_3 = span_4 + span_5;
      realv flux_3 = REAL(0.25)*metric_7*sideways_3 + forward_3*metric_6;
      realv column_table_3 = LOAD(column_table, 0, 0, x);
      realv metric_8 = LOAD(metric, 0, y, x - 1);
      realv forward_4 = source_1 - source_3;
      realv metric_9 = LOAD(metric, 1, y, x - 1);
      realv span_6 = source_5 - source_8;
      realv sideways_4 = span_4 + span_6;
      realv flux_4 = REAL(0.25)*metric_9*sideways_4 + forward_4*metric_8;
      realv net_2 = column_table_2*flux_3 - column_table_3*flux_4;
      realv outflow_1 = column_table_1*net_1 + net_2*row_table_3;
      realv laplacian_1 = metric_1*outflow_1;
      STORE(target, 0, y, x, laplacian_1);
    }
  }
}
