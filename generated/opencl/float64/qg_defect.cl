/* What p fails to explain of q.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_defect(CONTROL, __global real *above, __global real *allowed, __global real *below, __global real *defects, __global real *metric, __global real *pressure, __global real *row_table, __global real *shifts, __global real *state, __global real *target)
#endif
{
  ENTER;
  FIELD(above, 0);
  FIELD(allowed, 1);
  FIELD(below, 2);
  FIELD(defects, 3);
  FIELD(metric, 4);
  FIELD(pressure, 5);
  FIELD(row_table, 6);
  FIELD(shifts, 7);
  FIELD(state, 8);
  FIELD(target, 9);
  const real beta = reals[SLOT(10, 0)];
  const real dx = reals[SLOT(10, 1)];
  const real dy = reals[SLOT(10, 2)];
  const int first_row = ints[SLOT(10, 3)];
  const real per_f0 = reals[SLOT(10, 4)];
  const real rounding = reals[SLOT(10, 5)];
  const real tiny = reals[SLOT(10, 6)];
  const real to_above = reals[SLOT(10, 7)];
  const real to_below = reals[SLOT(10, 8)];
  const real tolerance = reals[SLOT(10, 9)];
  SHARE_ROW;
  EACH_ROW
  {
    realv row_table_1 = AT(row_table, 3, 0, y);
    realv reduced0 = 0;
    realv reduced1 = 0;
    ALONG_ROW
    {
      realv pressure_1 = LOAD(pressure, 0, y, x);
      realv above_1 = LOAD(above, 0, y, x);
      realv gap_1 = above_1 - pressure_1;
      realv below_1 = LOAD(below, 0, y, x);
      realv gap_2 = below_1 - pressure_1;
      realv stretching_1 = gap_1*to_above + gap_2*to_below;
      realv shifts_1 = LOAD(shifts, 1, y, x);
      realv metric_1 = LOAD(metric, 4, y, x);
      realv metric_2 = LOAD(metric, 0, y, x - 1);
      realv pressure_2 = LOAD(pressure, 0, y, x - 1);
      realv forward_1 = pressure_1 - pressure_2;
      realv metric_3 = LOAD(metric, 1, y, x - 1);
      realv pressure_3 = LOAD(pressure, 0, y - 1, x);
      realv pressure_4 = LOAD(pressure, 0, y + 1, x);
      realv span_1 = -pressure_3 + pressure_4;
      realv pressure_5 = LOAD(pressure, 0, y - 1, x - 1);
      realv pressure_6 = LOAD(pressure, 0, y + 1, x - 1);
      realv span_2 = -pressure_5 + pressure_6;
      realv sideways_1 = span_1 + span_2;
      realv flux_1 = REAL(0.25)*metric_3*sideways_1 + forward_1*metric_2;
      realv metric_4 = LOAD(metric, 0, y, x);
      realv pressure_7 = LOAD(pressure, 0, y, x + 1);
      realv forward_2 = -pressure_1 + pressure_7;
      realv metric_5 = LOAD(metric, 1, y, x);
      realv pressure_8 = LOAD(pressure, 0, y - 1, x + 1);
      realv pressure_9 = LOAD(pressure, 0, y + 1, x + 1);
      realv span_3 = -pressure_8 + pressure_9;
      realv sideways_2 = span_1 + span_3;
      realv flux_2 = REAL(0.25)*metric_5*sideways_2 + forward_2*metric_4;
      realv net_1 = -flux_1 + flux_2;
      realv metric_6 = LOAD(metric, 2, y - 1, x);
      realv forward_3 = pressure_1 - pressure_3;
      realv metric_7 = LOAD(metric, 3, y - 1, x);
      realv span_4 = -pressure_2 + pressure_7;
      realv span_5 = -pressure_5 + pressure_8;
      realv sideways_3 = span_4 + span_5;
      realv flux_3 = REAL(0.25)*metric_7*sideways_3 + forward_3*metric_6;
      realv metric_8 = LOAD(metric, 2, y, x);
      realv forward_4 = -pressure_1 + pressure_4;
      realv metric_9 = LOAD(metric, 3, y, x);
      realv span_6 = -pressure_6 + pressure_9;
      realv sideways_4 = span_4 + span_6;
      realv flux_4 = REAL(0.25)*metric_9*sideways_4 + forward_4*metric_8;
      realv net_2 = -flux_3 + flux_4;
      realv outflow_1 = net_1 + net_2;
      realv laplacian_1 = metric_1*outflow_1;
      realv state_1 = LOAD(state, 0, y, x);
      realv defect_1 = -beta*(row_table_1 + shifts_1) - laplacian_1*per_f0 + state_1 - stretching_1;
      realv faces_1 = metric_2 + metric_4;
      realv faces_2 = metric_6 + metric_8;
      realv stiffness_1 = REAL(0.25)*metric_1*((dx*dx)*faces_1 + (dy*dy)*faces_2);
      realv chosen_1 = choose(stiffness_1 > REAL(1.5), defect_1/stiffness_1, defect_1);
      realv new_1 = magnitude(defect_1);
      realv anomaly_1 = -beta*(row_table_1 + shifts_1) + state_1;
      realv new_2 = rounding*magnitude(pressure_1) + tiny + tolerance*magnitude(anomaly_1);
      STORE(target, 0, y, x, chosen_1);
      ADD_MAX(reduced0, new_1);
      ADD_MAX(reduced1, new_2);
    }
    FINISH_MAX(reduced0, AT(defects, 0, 0, first_row + y));
    FINISH_MAX(reduced1, AT(allowed, 0, 0, first_row + y));
  }
}
