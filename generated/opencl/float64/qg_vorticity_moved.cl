/* q from p.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_vorticity_moved(CONTROL, __global real *above, __global real *below, __global real *column_table, __global real *metric, __global real *pressure, __global real *row_table, __global real *shifts, __global real *state)
#endif
{
  ENTER;
  FIELD(above, 0);
  FIELD(below, 1);
  FIELD(column_table, 2);
  FIELD(metric, 3);
  FIELD(pressure, 4);
  FIELD(row_table, 5);
  FIELD(shifts, 6);
  FIELD(state, 7);
  const real beta = reals[SLOT(8, 0)];
  const real per_f0 = reals[SLOT(8, 1)];
  const real to_above = reals[SLOT(8, 2)];
  const real to_below = reals[SLOT(8, 3)];
  EACH_ROW
  {
    realv row_table_1 = AT(row_table, 3, 0, y);
    realv row_table_2 = AT(row_table, 1, 0, y);
    realv row_table_3 = AT(row_table, 0, 0, y);
    realv row_table_4 = AT(row_table, 2, 0, y);
    ALONG_ROW
    {
      realv shifts_1 = LOAD(shifts, 1, y, x);
      realv metric_1 = LOAD(metric, 4, y, x);
      realv column_table_1 = LOAD(column_table, 2, 0, x);
      realv metric_2 = LOAD(metric, 2, y, x);
      realv pressure_1 = LOAD(pressure, 0, y, x);
      realv pressure_2 = LOAD(pressure, 0, y + 1, x);
      realv forward_1 = -pressure_1 + pressure_2;
      realv metric_3 = LOAD(metric, 3, y, x);
      realv pressure_3 = LOAD(pressure, 0, y, x - 1);
      realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      realv span_1 = -pressure_3 + pressure_4;
      realv pressure_5 = LOAD(pressure, 0, y + 1, x - 1);
      realv pressure_6 = LOAD(pressure, 0, y + 1, x + 1);
      realv span_2 = -pressure_5 + pressure_6;
      realv sideways_1 = span_1 + span_2;
      realv flux_1 = REAL(0.25)*metric_3*sideways_1 + forward_1*metric_2;
      realv metric_4 = LOAD(metric, 2, y - 1, x);
      realv pressure_7 = LOAD(pressure, 0, y - 1, x);
      realv forward_2 = pressure_1 - pressure_7;
      realv metric_5 = LOAD(metric, 3, y - 1, x);
      realv pressure_8 = LOAD(pressure, 0, y - 1, x - 1);
      realv pressure_9 = LOAD(pressure, 0, y - 1, x + 1);
      realv span_3 = -pressure_8 + pressure_9;
      realv sideways_2 = span_1 + span_3;
      realv flux_2 = REAL(0.25)*metric_5*sideways_2 + forward_2*metric_4;
      realv net_1 = flux_1*row_table_2 - flux_2*row_table_3;
      realv column_table_2 = LOAD(column_table, 1, 0, x);
      realv metric_6 = LOAD(metric, 0, y, x);
      realv forward_3 = -pressure_1 + pressure_4;
      realv metric_7 = LOAD(metric, 1, y, x);
      realv span_4 = pressure_2 - pressure_7;
      realv span_5 = pressure_6 - pressure_9;
      realv sideways_3 = span_4 + span_5;
      realv flux_3 = REAL(0.25)*metric_7*sideways_3 + forward_3*metric_6;
      realv column_table_3 = LOAD(column_table, 0, 0, x);
      realv metric_8 = LOAD(metric, 0, y, x - 1);
      realv forward_4 = pressure_1 - pressure_3;
      realv metric_9 = LOAD(metric, 1, y, x - 1);
      realv span_6 = pressure_5 - pressure_8;
      realv sideways_4 = span_4 + span_6;
      realv flux_4 = REAL(0.25)*metric_9*sideways_4 + forward_4*metric_8;
      realv net_2 = column_table_2*flux_3 - column_table_3*flux_4;
      realv outflow_1 = column_table_1*net_1 + net_2*row_table_4;
      realv laplacian_1 = metric_1*outflow_1;
      realv above_1 = LOAD(above, 0, y, x);
      realv gap_1 = above_1 - pressure_1;
      realv below_1 = LOAD(below, 0, y, x);
      realv gap_2 = below_1 - pressure_1;
      realv stretching_1 = gap_1*to_above + gap_2*to_below;
      realv new_1 = beta*(row_table_1 + shifts_1) + laplacian_1*per_f0 + stretching_1;
      STORE(state, 0, y, x, new_1);
    }
  }
}
