/* What p fails to explain of q.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_defect)
{
  FIELD(double, above, 0);
  FIELD(double, allowed, 1);
  FIELD(double, below, 2);
  FIELD(double, defects, 3);
  FIELD(double, metric, 4);
  FIELD(double, pressure, 5);
  FIELD(double, row_table, 6);
  FIELD(double, shifts, 7);
  FIELD(double, state, 8);
  FIELD(double, target, 9);
  const double beta = reals[slot[0]];
  const double dx = reals[slot[1]];
  const double dy = reals[slot[2]];
  const int first_row = ints[slot[3]];
  const double per_f0 = reals[slot[4]];
  const double rounding = reals[slot[5]];
  const double tiny = reals[slot[6]];
  const double to_above = reals[slot[7]];
  const double to_below = reals[slot[8]];
  const double tolerance = reals[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double row_table_1 = row_table[3][0][y];
    double reduced0 = GOING_ON ? defects[0][0][first_row + y] : 0;
    double reduced1 = GOING_ON ? allowed[0][0][first_row + y] : 0;
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(above_row0, above[0][y][x_0]);
    ROW(below_row0, below[0][y][x_0]);
    ROW(shifts_row0, shifts[1][y][x_0]);
    ROW(metric_row0, metric[4][y][x_0]);
    ROW(metric_row1, metric[0][y][x_0]);
    ROW(metric_row2, metric[1][y][x_0]);
    ROW(pressure_row1, pressure[0][y - 1][x_0]);
    ROW(pressure_row2, pressure[0][y + 1][x_0]);
    ROW(metric_row3, metric[2][y - 1][x_0]);
    ROW(metric_row4, metric[3][y - 1][x_0]);
    ROW(metric_row5, metric[2][y][x_0]);
    ROW(metric_row6, metric[3][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0) reduction(max:reduced1)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double pressure_1 = pressure_row0[x];
      double above_1 = above_row0[x];
      double gap_1 = above_1 - pressure_1;
      double below_1 = below_row0[x];
      double gap_2 = below_1 - pressure_1;
      double stretching_1 = gap_1*to_above + gap_2*to_below;
      double shifts_1 = shifts_row0[x];
      double metric_1 = metric_row0[x];
      double metric_2 = metric_row1[x - 1];
      double pressure_2 = pressure_row0[x - 1];
      double forward_1 = pressure_1 - pressure_2;
      double metric_3 = metric_row2[x - 1];
      double pressure_3 = pressure_row1[x];
      double pressure_4 = pressure_row2[x];
      double span_1 = -pressure_3 + pressure_4;
      double pressure_5 = pressure_row1[x - 1];
      double pressure_6 = pressure_row2[x - 1];
      double span_2 = -pressure_5 + pressure_6;
      double sideways_1 = span_1 + span_2;
      double flux_1 = 0.25*metric_3*sideways_1 + forward_1*metric_2;
      double metric_4 = metric_row1[x];
      double pressure_7 = pressure_row0[x + 1];
      double forward_2 = -pressure_1 + pressure_7;
      double metric_5 = metric_row2[x];
      double pressure_8 = pressure_row1[x + 1];
      double pressure_9 = pressure_row2[x + 1];
      double span_3 = -pressure_8 + pressure_9;
      double sideways_2 = span_1 + span_3;
      double flux_2 = 0.25*metric_5*sideways_2 + forward_2*metric_4;
      double net_1 = -flux_1 + flux_2;
      double metric_6 = metric_row3[x];
      double forward_3 = pressure_1 - pressure_3;
      double metric_7 = metric_row4[x];
      double span_4 = -pressure_2 + pressure_7;
      double span_5 = -pressure_5 + pressure_8;
      double sideways_3 = span_4 + span_5;
      double flux_3 = 0.25*metric_7*sideways_3 + forward_3*metric_6;
      double metric_8 = metric_row5[x];
      double forward_4 = -pressure_1 + pressure_4;
      double metric_9 = metric_row6[x];
      double span_6 = -pressure_6 + pressure_9;
      double sideways_4 = span_4 + span_6;
      double flux_4 = 0.25*metric_9*sideways_4 + forward_4*metric_8;
      double net_2 = -flux_3 + flux_4;
      double outflow_1 = net_1 + net_2;
      double laplacian_1 = metric_1*outflow_1;
      double state_1 = state_row0[x];
      double defect_1 = -beta*(row_table_1 + shifts_1) - laplacian_1*per_f0 + state_1 - stretching_1;
      double faces_1 = metric_2 + metric_4;
      double faces_2 = metric_6 + metric_8;
      double stiffness_1 = 0.25*metric_1*(faces_1*(dx*dx) + faces_2*(dy*dy));
      double chosen_1 = choose(stiffness_1 > 1.5,defect_1/stiffness_1,defect_1);
      double new_1 = magnitude(defect_1);
      double anomaly_1 = -beta*(row_table_1 + shifts_1) + state_1;
      double new_2 = rounding*magnitude(pressure_1) + tiny + tolerance*magnitude(anomaly_1);
      target_row0[x] = chosen_1;
      reduced0 = larger(reduced0, new_1);
      reduced1 = larger(reduced1, new_2);
    }
    defects[0][0][first_row + y] = reduced0;
    allowed[0][0][first_row + y] = reduced1;
  }
}
