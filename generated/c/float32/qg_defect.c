/* What p fails to explain of q.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_defect)
{
  FIELD(float, above, 0);
  FIELD(float, allowed, 1);
  FIELD(float, below, 2);
  FIELD(float, defects, 3);
  FIELD(float, metric, 4);
  FIELD(float, pressure, 5);
  FIELD(float, row_table, 6);
  FIELD(float, shifts, 7);
  FIELD(float, state, 8);
  FIELD(float, target, 9);
  const float beta = reals[slot[0]];
  const float dx = reals[slot[1]];
  const float dy = reals[slot[2]];
  const int first_row = ints[slot[3]];
  const float per_f0 = reals[slot[4]];
  const float rounding = reals[slot[5]];
  const float tiny = reals[slot[6]];
  const float to_above = reals[slot[7]];
  const float to_below = reals[slot[8]];
  const float tolerance = reals[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float row_table_1 = row_table[3][0][y];
    float reduced0 = 0;
    float reduced1 = 0;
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
      float pressure_1 = pressure_row0[x];
      float above_1 = above_row0[x];
      float gap_1 = above_1 - pressure_1;
      float below_1 = below_row0[x];
      float gap_2 = below_1 - pressure_1;
      float stretching_1 = gap_1*to_above + gap_2*to_below;
      float shifts_1 = shifts_row0[x];
      float metric_1 = metric_row0[x];
      float metric_2 = metric_row1[x - 1];
      float pressure_2 = pressure_row0[x - 1];
      float forward_1 = pressure_1 - pressure_2;
      float metric_3 = metric_row2[x - 1];
      float pressure_3 = pressure_row1[x];
      float pressure_4 = pressure_row2[x];
      float span_1 = -pressure_3 + pressure_4;
      float pressure_5 = pressure_row1[x - 1];
      float pressure_6 = pressure_row2[x - 1];
      float span_2 = -pressure_5 + pressure_6;
      float sideways_1 = span_1 + span_2;
      float flux_1 = 0.25f*metric_3*sideways_1 + forward_1*metric_2;
      float metric_4 = metric_row1[x];
      float pressure_7 = pressure_row0[x + 1];
      float forward_2 = -pressure_1 + pressure_7;
      float metric_5 = metric_row2[x];
      float pressure_8 = pressure_row1[x + 1];
      float pressure_9 = pressure_row2[x + 1];
      float span_3 = -pressure_8 + pressure_9;
      float sideways_2 = span_1 + span_3;
      float flux_2 = 0.25f*metric_5*sideways_2 + forward_2*metric_4;
      float net_1 = -flux_1 + flux_2;
      float metric_6 = metric_row3[x];
      float forward_3 = pressure_1 - pressure_3;
      float metric_7 = metric_row4[x];
      float span_4 = -pressure_2 + pressure_7;
      float span_5 = -pressure_5 + pressure_8;
      float sideways_3 = span_4 + span_5;
      float flux_3 = 0.25f*metric_7*sideways_3 + forward_3*metric_6;
      float metric_8 = metric_row5[x];
      float forward_4 = -pressure_1 + pressure_4;
      float metric_9 = metric_row6[x];
      float span_6 = -pressure_6 + pressure_9;
      float sideways_4 = span_4 + span_6;
      float flux_4 = 0.25f*metric_9*sideways_4 + forward_4*metric_8;
      float net_2 = -flux_3 + flux_4;
      float outflow_1 = net_1 + net_2;
      float laplacian_1 = metric_1*outflow_1;
      float state_1 = state_row0[x];
      float defect_1 = -beta*(row_table_1 + shifts_1) - laplacian_1*per_f0 + state_1 - stretching_1;
      float faces_1 = metric_2 + metric_4;
      float faces_2 = metric_6 + metric_8;
      float stiffness_1 = 0.25f*metric_1*(faces_1*(dx*dx) + faces_2*(dy*dy));
      float chosen_1 = choose(stiffness_1 > 1.5f,defect_1/stiffness_1,defect_1);
      float new_1 = magnitude(defect_1);
      float anomaly_1 = -beta*(row_table_1 + shifts_1) + state_1;
      float new_2 = rounding*magnitude(pressure_1) + tiny + tolerance*magnitude(anomaly_1);
      target_row0[x] = chosen_1;
      reduced0 = larger(reduced0, new_1);
      reduced1 = larger(reduced1, new_2);
    }
    defects[0][0][first_row + y] = reduced0;
    allowed[0][0][first_row + y] = reduced1;
  }
}
