/* The moved grid's faces and areas.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sgp_geometry_orthogonal(CONTROL, __global real *column_table, __global real *metric, __global real *row_table, __global real *shifts)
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
    realv new_2 = REAL(0.0);
    realv new_4 = REAL(0.0);
    realv row_table_1 = AT(row_table, 2, 0, y);
    ALONG_ROW
    {
      realv shifts_1 = LOAD(shifts, 1, y - 1, x);
      realv shifts_2 = LOAD(shifts, 1, y + 1, x);
      realv span_1 = -shifts_1 + shifts_2;
      realv shifts_3 = LOAD(shifts, 1, y - 1, x + 1);
      realv shifts_4 = LOAD(shifts, 1, y + 1, x + 1);
      realv span_2 = -shifts_3 + shifts_4;
      realv sideways_1 = span_1 + span_2;
      realv tangent_1 = REAL(0.25)*sideways_1 + dy;
      realv shifts_5 = LOAD(shifts, 0, y, x);
      realv shifts_6 = LOAD(shifts, 0, y, x + 1);
      realv forward_1 = -shifts_5 + shifts_6;
      realv tangent_2 = dx + forward_1;
      realv per_area_1 = REAL(1.0)/larger(tangent_1*tangent_2, REAL(1e-06)*dx*dy);
      realv new_1 = per_area_1*(tangent_1*tangent_1);
      realv shifts_7 = LOAD(shifts, 0, y, x - 1);
      realv span_3 = shifts_6 - shifts_7;
      realv shifts_8 = LOAD(shifts, 0, y + 1, x - 1);
      realv shifts_9 = LOAD(shifts, 0, y + 1, x + 1);
      realv span_4 = -shifts_8 + shifts_9;
      realv sideways_2 = span_3 + span_4;
      realv tangent_3 = REAL(0.25)*sideways_2 + dx;
      realv shifts_10 = LOAD(shifts, 1, y, x);
      realv forward_2 = -shifts_10 + shifts_2;
      realv tangent_4 = dy + forward_2;
      realv per_area_2 = REAL(1.0)/larger(tangent_3*tangent_4, REAL(1e-06)*dx*dy);
      realv new_3 = per_area_2*(tangent_3*tangent_3);
      realv column_table_1 = LOAD(column_table, 2, 0, x);
      realv tangent_5 = REAL(0.5)*span_3 + dx;
      realv tangent_6 = REAL(0.5)*span_1 + dy;
      realv chosen_1 = choose(column_table_1*row_table_1 > REAL(0.0), tangent_5*tangent_6, dx*dy);
      realv new_5 = REAL(1.0)/chosen_1;
      STORE(metric, 0, y, x, new_1);
      STORE(metric, 1, y, x, new_2);
      STORE(metric, 2, y, x, new_3);
      STORE(metric, 3, y, x, new_4);
      STORE(metric, 4, y, x, new_5);
    }
  }
}
