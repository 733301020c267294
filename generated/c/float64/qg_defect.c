/* What p fails to explain of q.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_defect)
{
  FIELD(real, above, 0);
  FIELD(real, allowed, 1);
  FIELD(real, below, 2);
  FIELD(real, defects, 3);
  FIELD(real, metric, 4);
  FIELD(real, pressure, 5);
  FIELD(real, row_table, 6);
  FIELD(real, shifts, 7);
  FIELD(real, state, 8);
  FIELD(real, target, 9);
  const real beta = reals[slot[0]];
  const real dx = reals[slot[1]];
  const real dy = reals[slot[2]];
  const int first_row = ints[slot[3]];
  const real per_f0 = reals[slot[4]];
  const real rounding = reals[slot[5]];
  const real tiny = reals[slot[6]];
  const real to_above = reals[slot[7]];
  const real to_below = reals[slot[8]];
  const real tolerance = reals[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real row_table_1 = row_table[3][0][y];
    real reduced0 = GOING_ON ? defects[0][0][first_row + y] : 0;
    real reduced1 = GOING_ON ? allowed[0][0][first_row + y] : 0;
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
      real pressure_1 = pressure_row0[x];
      real above_1 = above_row0[x];
      real gap_1 = above_1 - pressure_1;
      real below_1 = below_row0[x];
      real gap_2 = below_1 - pressure_1;
      real stretching_1 = gap_1*to_above + gap_2*to_below;
      real shifts_1 = shifts_row0[x];
      real metric_1 = metric_row0[x];
      real metric_2 = metric_row1[x - 1];
      real pressure_2 = pressure_row0[x - 1];
      real forward_1 = pressure_1 - pressure_2;
      real metric_3 = metric_row2[x - 1];
      real pressure_3 = pressure_row1[x];
      real pressure_4 = pressure_row2[x];
      real span_1 = -pressure_3 + pressure_4;
      real pressure_5 = pressure_row1[x - 1];
      real pressure_6 = pressure_row2[x - 1];
      real span_2 = -pressure_5 + pressure_6;
      real sideways_1 = span_1 + span_2;
      real flux_1 = REAL(0.25)*metric_3*sideways_1 + forward_1*metric_2;
      real metric_4 = metric_row1[x];
      real pressure_7 = pressure_row0[x + 1];
      real forward_2 = -pressure_1 + pressure_7;
      real metric_5 = metric_row2[x];
      real pressure_8 = pressure_row1[x + 1];
      real pressure_9 = pressure_row2[x + 1];
      real span_3 = -pressure_8 + pressure_9;
      real sideways_2 = span_1 + span_3;
      real flux_2 = REAL(0.25)*metric_5*sideways_2 + forward_2*metric_4;
      real net_1 = -flux_1 + flux_2;
      real metric_6 = metric_row3[x];
      real forward_3 = pressure_1 - pressure_3;
      real metric_7 = metric_row4[x];
      real span_4 = -pressure_2 + pressure_7;
      real span_5 = -pressure_5 + pressure_8;
      real sideways_3 = span_4 + span_5;
      real flux_3 = REAL(0.25)*metric_7*sideways_3 + forward_3*metric_6;
      real metric_8 = metric_row5[x];
      real forward_4 = -pressure_1 + pressure_4;
      real metric_9 = metric_row6[x];
      real span_6 = -pressure_6 + pressure_9;
      real sideways_4 = span_4 + span_6;
      real flux_4 = REAL(0.25)*metric_9*sideways_4 + forward_4*metric_8;
      real net_2 = -flux_3 + flux_4;
      real outflow_1 = net_1 + net_2;
      real laplacian_1 = metric_1*outflow_1;
      real state_1 = state_row0[x];
      real defect_1 = -beta*(row_table_1 + shifts_1) - laplacian_1*per_f0 + state_1 - stretching_1;
      real faces_1 = metric_2 + metric_4;
      real faces_2 = metric_6 + metric_8;
      real stiffness_1 = REAL(0.25)*metric_1*(faces_1*(dx*dx) + faces_2*(dy*dy));
      real chosen_1 = choose(stiffness_1 > REAL(1.5),defect_1/stiffness_1,defect_1);
      real new_1 = magnitude(defect_1);
      real anomaly_1 = -beta*(row_table_1 + shifts_1) + state_1;
      real new_2 = rounding*magnitude(pressure_1) + tiny + tolerance*magnitude(anomaly_1);
      target_row0[x] = chosen_1;
      reduced0 = larger(reduced0, new_1);
      reduced1 = larger(reduced1, new_2);
    }
    defects[0][0][first_row + y] = reduced0;
    allowed[0][0][first_row + y] = reduced1;
  }
}
