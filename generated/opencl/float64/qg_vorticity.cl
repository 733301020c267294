/* q from p.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_vorticity(CONTROL, __global real *above, __global real *below, __global real *column_table, __global real *pressure, __global real *row_table, __global real *state)
#endif
{
  ENTER;
  FIELD(above, 0);
  FIELD(below, 1);
  FIELD(column_table, 2);
  FIELD(pressure, 3);
  FIELD(row_table, 4);
  FIELD(state, 5);
  const real beta = reals[SLOT(6, 0)];
  const real per_dx = reals[SLOT(6, 1)];
  const real per_dy = reals[SLOT(6, 2)];
  const real per_f0 = reals[SLOT(6, 3)];
  const real to_above = reals[SLOT(6, 4)];
  const real to_below = reals[SLOT(6, 5)];
  EACH_ROW
  {
    realv row_table_1 = AT(row_table, 3, 0, y);
    realv row_table_2 = AT(row_table, 2, 0, y);
    realv per_square_1 = (per_dx*per_dx);
    realv weight_1 = per_square_1*row_table_2;
    realv row_table_3 = AT(row_table, 1, 0, y);
    realv row_table_4 = AT(row_table, 0, 0, y);
    realv per_square_2 = (per_dy*per_dy);
    ALONG_ROW
    {
      realv column_table_1 = LOAD(column_table, 1, 0, x);
      realv pressure_1 = LOAD(pressure, 0, y, x);
      realv pressure_2 = LOAD(pressure, 0, y, x + 1);
      realv forward_1 = -pressure_1 + pressure_2;
      realv column_table_2 = LOAD(column_table, 0, 0, x);
      realv pressure_3 = LOAD(pressure, 0, y, x - 1);
      realv forward_2 = pressure_1 - pressure_3;
      realv net_1 = column_table_1*forward_1 - column_table_2*forward_2;
      realv pressure_4 = LOAD(pressure, 0, y + 1, x);
      realv forward_3 = -pressure_1 + pressure_4;
      realv pressure_5 = LOAD(pressure, 0, y - 1, x);
      realv forward_4 = pressure_1 - pressure_5;
      realv net_2 = forward_3*row_table_3 - forward_4*row_table_4;
      realv column_table_3 = LOAD(column_table, 2, 0, x);
      realv weight_2 = column_table_3*per_square_2;
      realv outflow_1 = net_1*weight_1 + net_2*weight_2;
      realv above_1 = LOAD(above, 0, y, x);
      realv gap_1 = above_1 - pressure_1;
      realv below_1 = LOAD(below, 0, y, x);
      realv gap_2 = below_1 - pressure_1;
      realv stretching_1 = gap_1*to_above + gap_2*to_below;
      realv new_1 = beta*row_table_1 + outflow_1*per_f0 + stretching_1;
      STORE(state, 0, y, x, new_1);
    }
  }
}
