/* q from p.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_vorticity)
{
  FIELD(double, above, 0);
  FIELD(double, below, 1);
  FIELD(double, column_table, 2);
  FIELD(double, pressure, 3);
  FIELD(double, row_table, 4);
  FIELD(double, state, 5);
  const double beta = reals[slot[0]];
  const double per_dx = reals[slot[1]];
  const double per_dy = reals[slot[2]];
  const double per_f0 = reals[slot[3]];
  const double to_above = reals[slot[4]];
  const double to_below = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double row_table_1 = row_table[3][0][y];
    double row_table_2 = row_table[2][0][y];
    double per_square_1 = per_dx*per_dx;
    double weight_1 = per_square_1*row_table_2;
    double row_table_3 = row_table[1][0][y];
    double row_table_4 = row_table[0][0][y];
    double per_square_2 = per_dy*per_dy;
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
      double column_table_1 = column_table_row0[x];
      double pressure_1 = pressure_row0[x];
      double pressure_2 = pressure_row0[x + 1];
      double forward_1 = -pressure_1 + pressure_2;
      double column_table_2 = column_table_row1[x];
      double pressure_3 = pressure_row0[x - 1];
      double forward_2 = pressure_1 - pressure_3;
      double net_1 = column_table_1*forward_1 - column_table_2*forward_2;
      double pressure_4 = pressure_row1[x];
      double forward_3 = -pressure_1 + pressure_4;
      double pressure_5 = pressure_row2[x];
      double forward_4 = pressure_1 - pressure_5;
      double net_2 = forward_3*row_table_3 - forward_4*row_table_4;
      double column_table_3 = column_table_row2[x];
      double weight_2 = column_table_3*per_square_2;
      double outflow_1 = net_1*weight_1 + net_2*weight_2;
      double above_1 = above_row0[x];
      double gap_1 = above_1 - pressure_1;
      double below_1 = below_row0[x];
      double gap_2 = below_1 - pressure_1;
      double stretching_1 = gap_1*to_above + gap_2*to_below;
      double new_1 = beta*row_table_1 + outflow_1*per_f0 + stretching_1;
      state_row0[x] = new_1;
    }
  }
}
