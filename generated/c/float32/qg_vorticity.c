/* q from p.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_vorticity)
{
  FIELD(float, above, 0);
  FIELD(float, below, 1);
  FIELD(float, column_table, 2);
  FIELD(float, pressure, 3);
  FIELD(float, row_table, 4);
  FIELD(float, state, 5);
  const float beta = reals[slot[0]];
  const float per_dx = reals[slot[1]];
  const float per_dy = reals[slot[2]];
  const float per_f0 = reals[slot[3]];
  const float to_above = reals[slot[4]];
  const float to_below = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float row_table_1 = row_table[3][0][y];
    float row_table_2 = row_table[2][0][y];
    float per_square_1 = per_dx*per_dx;
    float weight_1 = per_square_1*row_table_2;
    float row_table_3 = row_table[1][0][y];
    float row_table_4 = row_table[0][0][y];
    float per_square_2 = per_dy*per_dy;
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
      float column_table_1 = column_table_row0[x];
      float pressure_1 = pressure_row0[x];
      float pressure_2 = pressure_row0[x + 1];
      float forward_1 = -pressure_1 + pressure_2;
      float column_table_2 = column_table_row1[x];
      float pressure_3 = pressure_row0[x - 1];
      float forward_2 = pressure_1 - pressure_3;
      float net_1 = column_table_1*forward_1 - column_table_2*forward_2;
      float pressure_4 = pressure_row1[x];
      float forward_3 = -pressure_1 + pressure_4;
      float pressure_5 = pressure_row2[x];
      float forward_4 = pressure_1 - pressure_5;
      float net_2 = forward_3*row_table_3 - forward_4*row_table_4;
      float column_table_3 = column_table_row2[x];
      float weight_2 = column_table_3*per_square_2;
      float outflow_1 = net_1*weight_1 + net_2*weight_2;
      float above_1 = above_row0[x];
      float gap_1 = above_1 - pressure_1;
      float below_1 = below_row0[x];
      float gap_2 = below_1 - pressure_1;
      float stretching_1 = gap_1*to_above + gap_2*to_below;
      float new_1 = beta*row_table_1 + outflow_1*per_f0 + stretching_1;
      state_row0[x] = new_1;
    }
  }
}
