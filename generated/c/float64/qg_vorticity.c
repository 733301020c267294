/* q from p.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_vorticity)
{
  FIELD(real, above, 0);
  FIELD(real, below, 1);
  FIELD(real, column_table, 2);
  FIELD(real, pressure, 3);
  FIELD(real, row_table, 4);
  FIELD(real, state, 5);
  const real beta = reals[slot[0]];
  const real per_dx = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  const real per_f0 = reals[slot[3]];
  const real to_above = reals[slot[4]];
  const real to_below = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real row_table_1 = row_table[3][0][y];
    real row_table_2 = row_table[2][0][y];
    real per_square_1 = per_dx*per_dx;
    real weight_1 = per_square_1*row_table_2;
    real row_table_3 = row_table[1][0][y];
    real row_table_4 = row_table[0][0][y];
    real per_square_2 = per_dy*per_dy;
    ROW(column_table_row0, column_table[1][0][x_0]);
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(column_table_row1, column_table[0][0][x_0]);
    ROW(pressure_row1, pressure[0][y + 1][x_0]);
    ROW(pressure_row2, pressure[0][y - 1][x_0]);
    ROW(column_table_row2, column_table[2][0][x_0]);
    ROW(above_row0, above[0][y][x_0]);
    ROW(below_row0, below[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real column_table_1 = column_table_row0[x];
      real pressure_1 = pressure_row0[x];
      real pressure_2 = pressure_row0[x + 1];
      real forward_1 = -pressure_1 + pressure_2;
      real column_table_2 = column_table_row1[x];
      real pressure_3 = pressure_row0[x - 1];
      real forward_2 = pressure_1 - pressure_3;
      real net_1 = column_table_1*forward_1 - column_table_2*forward_2;
      real pressure_4 = pressure_row1[x];
      real forward_3 = -pressure_1 + pressure_4;
      real pressure_5 = pressure_row2[x];
      real forward_4 = pressure_1 - pressure_5;
      real net_2 = forward_3*row_table_3 - forward_4*row_table_4;
      real column_table_3 = column_table_row2[x];
      real weight_2 = column_table_3*per_square_2;
      real outflow_1 = net_1*weight_1 + net_2*weight_2;
      real above_1 = above_row0[x];
      real gap_1 = above_1 - pressure_1;
      real below_1 = below_row0[x];
      real gap_2 = below_1 - pressure_1;
      real stretching_1 = gap_1*to_above + gap_2*to_below;
      real new_1 = beta*row_table_1 + outflow_1*per_f0 + stretching_1;
      state_row0[x] = new_1;
    }
  }
}
