/* Row sums of p and of area.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_weigh(CONTROL, __global real *column_table, __global real *metric, __global real *pressure, __global real *row_table, __global real *weighed)
#endif
{
  ENTER;
  FIELD(column_table, 0);
  FIELD(metric, 1);
  FIELD(pressure, 2);
  FIELD(row_table, 3);
  FIELD(weighed, 4);
  SHARE_ROW;
  EACH_ROW
  {
    realv row_table_1 = AT(row_table, 2, 0, y);
    realv reduced0 = 0;
    realv reduced1 = 0;
    ALONG_ROW
    {
      realv pressure_1 = LOAD(pressure, 0, y, x);
      realv metric_1 = LOAD(metric, 4, y, x);
      realv column_table_1 = LOAD(column_table, 2, 0, x);
      realv area_1 = (REAL(1.0) + column_table_1)*(REAL(1.0) + row_table_1)/metric_1;
      realv new_1 = area_1*pressure_1;
      ADD_SUM(reduced0, new_1);
      ADD_SUM(reduced1, area_1);
    }
    FINISH_SUM(reduced0, AT(weighed, 0, 0, y));
    FINISH_SUM(reduced1, AT(weighed, 1, 0, y));
  }
}
