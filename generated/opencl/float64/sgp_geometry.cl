/* The moved grid's faces and areas.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sgp_geometry(CONTROL, __global real *column_table, __global real *metric, __global real *row_table, __global real *shifts)
#endif
{
  ENTER;
  FIELD(column_table, 0);
  FIELD(metric, 1);
  FIELD(row_table, 2);
  FIELD(shifts, 3);
  const real dx = reals[SLOT(4, 0)];
  const real dy = reals[SLOT(4, 1)];
  EACH_ROW
  {
    realv row_table_1 = AT(row_table, 2, 0, y);
    ALONG_ROW
    {
      realv shifts_1 = LOAD(shifts, 0, y - 1, x);
      realv shifts_2 = LOAD(shifts, 0, y + 1, x);
      realv span_1 = -shifts_1 + shifts_2;
      realv shifts_3 = LOAD(shifts, 0, y - 1, x + 1);
      realv shifts_4 = LOAD(shifts, 0, y + 1, x + 1);
      realv span_2 = -shifts_3 + shifts_4;
      realv sideways_1 = span_1 + span_2;
      realv tangent_1 = REAL(0.25)*sideways_1;
      realv shifts_5 = LOAD(shifts, 1, y - 1, x);
      realv shifts_6 = LOAD(shifts, 1, y + 1, x);
      realv span_3 = -shifts_5 + shifts_6;
      realv shifts_7 = LOAD(shifts, 1, y - 1, x + 1);
      realv shifts_8 = LOAD(shifts, 1, y + 1, x + 1);
      realv span_4 = -shifts_7 + shifts_8;
      realv sideways_2 = span_3 + span_4;
      realv tangent_2 = REAL(0.25)*sideways_2 + dy;
      realv shifts_9 = LOAD(shifts, 0, y, x);
      realv shifts_10 = LOAD(shifts, 0, y, x + 1);
      realv forward_1 = shifts_10 - shifts_9;
      realv tangent_3 = dx + forward_1;
      realv shifts_11 = LOAD(shifts, 1, y, x);
      realv shifts_12 = LOAD(shifts, 1, y, x + 1);
      realv forward_2 = -shifts_11 + shifts_12;
      realv per_area_1 = REAL(1.0)/larger(REAL(1e-06)*dx*dy, -forward_2*tangent_1 + tangent_2*tangent_3);
      realv new_1 = per_area_1*((tangent_1*tangent_1) + (tangent_2*tangent_2));
      realv new_2 = per_area_1*(-forward_2*tangent_2 - tangent_1*tangent_3);
      realv shifts_13 = LOAD(shifts, 1, y, x - 1);
      realv span_5 = shifts_12 - shifts_13;
      realv shifts_14 = LOAD(shifts, 1, y + 1, x - 1);
      realv span_6 = -shifts_14 + shifts_8;
      realv sideways_3 = span_5 + span_6;
      realv tangent_4 = REAL(0.25)*sideways_3;
      realv shifts_15 = LOAD(shifts, 0, y, x - 1);
      realv span_7 = shifts_10 - shifts_15;
      realv shifts_16 = LOAD(shifts, 0, y + 1, x - 1);
      realv span_8 = -shifts_16 + shifts_4;
      realv sideways_4 = span_7 + span_8;
      realv tangent_5 = REAL(0.25)*sideways_4 + dx;
      realv forward_3 = -shifts_11 + shifts_6;
      realv tangent_6 = dy + forward_3;
      realv forward_4 = shifts_2 - shifts_9;
      realv per_area_2 = REAL(1.0)/larger(REAL(1e-06)*dx*dy, -forward_4*tangent_4 + tangent_5*tangent_6);
      realv new_3 = per_area_2*((tangent_4*tangent_4) + (tangent_5*tangent_5));
      realv new_4 = per_area_2*(-forward_4*tangent_5 - tangent_4*tangent_6);
      realv column_table_1 = LOAD(column_table, 2, 0, x);
      realv shifts_17 = LOAD(shifts, 1, y - 1, x - 1);
      realv span_9 = shifts_14 - shifts_17;
      realv slope_1 = REAL(4.0)*span_3 + span_4 + span_9;
      realv shifts_18 = LOAD(shifts, 0, y - 1, x - 1);
      realv span_10 = -shifts_18 + shifts_3;
      realv slope_2 = REAL(4.0)*span_7 + span_10 + span_8;
      realv flow_1 = -shifts_13 + shifts_5;
      realv flow_2 = -shifts_13 + shifts_6;
      realv flow_3 = -shifts_12 + shifts_5;
      realv flow_4 = -shifts_12 + shifts_6;
      realv corners_1 = flow_4*shifts_4;
      realv corners_2 = corners_1 - flow_3*shifts_3;
      realv corners_3 = corners_2 - flow_2*shifts_16;
      realv corners_4 = corners_3 + flow_1*shifts_18;
      realv span_11 = -shifts_17 + shifts_7;
      realv flow_5 = span_11 + span_5;
      realv flow_6 = span_3 + span_9;
      realv flow_7 = span_5 + span_6;
      realv flow_8 = span_3 + span_4;
      realv sides_1 = flow_8*shifts_10;
      realv sides_2 = -flow_7*shifts_2 + sides_1;
      realv sides_3 = -flow_6*shifts_15 + sides_2;
      realv sides_4 = flow_5*shifts_1 + sides_3;
      realv jacobian_1 = corners_4 + sides_4;
      realv excess_1 = dx*slope_1 + dy*slope_2 + jacobian_1;
      realv chosen_1 = choose(column_table_1*row_table_1 > REAL(0.0), REAL(0.08333333333333333)*excess_1 + dx*dy, dx*dy);
      realv new_5 = REAL(1.0)/chosen_1;
      STORE(metric, 0, y, x, new_1);
      STORE(metric, 1, y, x, new_2);
      STORE(metric, 2, y, x, new_3);
      STORE(metric, 3, y, x, new_4);
      STORE(metric, 4, y, x, new_5);
    }
  }
}
