/* q from p.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_vorticity_moved)
{
  FIELD(double, above, 0);
  FIELD(double, below, 1);
  FIELD(double, column_table, 2);
  FIELD(double, metric, 3);
  FIELD(double, pressure, 4);
  FIELD(double, row_table, 5);
  FIELD(double, shifts, 6);
  FIELD(double, state, 7);
  const double beta = reals[slot[0]];
  const double per_f0 = reals[slot[1]];
  const double to_above = reals[slot[2]];
  const double to_below = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double row_table_1 = row_table[3][0][y];
    double row_table_2 = row_table[1][0][y];
    double row_table_3 = row_table[0][0][y];
    double row_table_4 = row_table[2][0][y];
    ROW(shifts_row0, shifts[1][y][x_0]);
    ROW(metric_row0, metric[4][y][x_0]);
    ROW(column_table_row0, column_table[2][0][x_0]);
    ROW(metric_row1, metric[2][y][x_0]);
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(pressure_row1, pressure[0][y + 1][x_0]);
    ROW(metric_row2, metric[3][y][x_0]);
    ROW(metric_row3, metric[2][y - 1][x_0]);
    ROW(pressure_row2, pressure[0][y - 1][x_0]);
    ROW(metric_row4, metric[3][y - 1][x_0]);
    ROW(column_table_row1, column_table[1][0][x_0]);
    ROW(metric_row5, metric[0][y][x_0]);
    ROW(metric_row6, metric[1][y][x_0]);
    ROW(column_table_row2, column_table[0][0][x_0]);
    ROW(above_row0, above[0][y][x_0]);
    ROW(below_row0, below[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double shifts_1 = shifts_row0[x];
      double metric_1 = metric_row0[x];
      double column_table_1 = column_table_row0[x];
      double metric_2 = metric_row1[x];
      double pressure_1 = pressure_row0[x];
      double pressure_2 = pressure_row1[x];
      double forward_1 = -pressure_1 + pressure_2;
      double metric_3 = metric_row2[x];
      double pressure_3 = pressure_row0[x - 1];
      double pressure_4 = pressure_row0[x + 1];
      double span_1 = -pressure_3 + pressure_4;
      double pressure_5 = pressure_row1[x - 1];
      double pressure_6 = pressure_row1[x + 1];
      double span_2 = -pressure_5 + pressure_6;
      double sideways_1 = span_1 + span_2;
      double flux_1 = 0.25*metric_3*sideways_1 + forward_1*metric_2;
      double metric_4 = metric_row3[x];
      double pressure_7 = pressure_row2[x];
      double forward_2 = pressure_1 - pressure_7;
      double metric_5 = metric_row4[x];
      double pressure_8 = pressure_row2[x - 1];
      double pressure_9 = pressure_row2[x + 1];
      double span_3 = -pressure_8 + pressure_9;
      double sideways_2 = span_1 + span_3;
      double flux_2 = 0.25*metric_5*sideways_2 + forward_2*metric_4;
      double net_1 = flux_1*row_table_2 - flux_2*row_table_3;
      double column_table_2 = column_table_row1[x];
      double metric_6 = metric_row5[x];
      double forward_3 = -pressure_1 + pressure_4;
      double metric_7 = metric_row6[x];
      double span_4 = pressure_2 - pressure_7;
      double span_5 = pressure_6 - pressure_9;
      double sideways_3 = span_4 + span_5;
      double flux_3 = 0.25*metric_7*sideways_3 + forward_3*metric_6;
      double column_table_3 = column_table_row2[x];
      double metric_8 = metric_row5[x - 1];
      double forward_4 = pressure_1 - pressure_3;
      double metric_9 = metric_row6[x - 1];
      double span_6 = pressure_5 - pressure_8;
      double sideways_4 = span_4 + span_6;
      double flux_4 = 0.25*metric_9*sideways_4 + forward_4*metric_8;
      double net_2 = column_table_2*flux_3 - column_table_3*flux_4;
      double outflow_1 = column_table_1*net_1 + net_2*row_table_4;
      double laplacian_1 = metric_1*outflow_1;
      double above_1 = above_row0[x];
      double gap_1 = above_1 - pressure_1;
      double below_1 = below_row0[x];
      double gap_2 = below_1 - pressure_1;
      double stretching_1 = gap_1*to_above + gap_2*to_below;
      double new_1 = beta*(row_table_1 + shifts_1) + laplacian_1*per_f0 + stretching_1;
      state_row0[x] = new_1;
    }
  }
}
