/* The moved grid's faces and areas.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_geometry)
{
  FIELD(float, column_table, 0);
  FIELD(float, metric, 1);
  FIELD(float, row_table, 2);
  FIELD(float, shifts, 3);
  const float dx = reals[slot[0]];
  const float dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float row_table_1 = row_table[2][0][y];
    ROW(shifts_row0, shifts[0][y - 1][x_0]);
    ROW(shifts_row1, shifts[0][y + 1][x_0]);
    ROW(shifts_row2, shifts[1][y - 1][x_0]);
    ROW(shifts_row3, shifts[1][y + 1][x_0]);
    ROW(shifts_row4, shifts[0][y][x_0]);
    ROW(shifts_row5, shifts[1][y][x_0]);
    ROW(column_table_row0, column_table[2][0][x_0]);
    ROW(metric_row0, metric[0][y][x_0]);
    ROW(metric_row1, metric[1][y][x_0]);
    ROW(metric_row2, metric[2][y][x_0]);
    ROW(metric_row3, metric[3][y][x_0]);
    ROW(metric_row4, metric[4][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float shifts_1 = shifts_row0[x];
      float shifts_2 = shifts_row1[x];
      float span_1 = -shifts_1 + shifts_2;
      float shifts_3 = shifts_row0[x + 1];
      float shifts_4 = shifts_row1[x + 1];
      float span_2 = -shifts_3 + shifts_4;
      float sideways_1 = span_1 + span_2;
      float tangent_1 = 0.25f*sideways_1;
      float shifts_5 = shifts_row2[x];
      float shifts_6 = shifts_row3[x];
      float span_3 = -shifts_5 + shifts_6;
      float shifts_7 = shifts_row2[x + 1];
      float shifts_8 = shifts_row3[x + 1];
      float span_4 = -shifts_7 + shifts_8;
      float sideways_2 = span_3 + span_4;
      float tangent_2 = 0.25f*sideways_2 + dy;
      float shifts_9 = shifts_row4[x];
      float shifts_10 = shifts_row4[x + 1];
      float forward_1 = shifts_10 - shifts_9;
      float tangent_3 = dx + forward_1;
      float shifts_11 = shifts_row5[x];
      float shifts_12 = shifts_row5[x + 1];
      float forward_2 = -shifts_11 + shifts_12;
      float per_area_1 = 1.0f/larger(1e-06f*dx*dy,-forward_2*tangent_1 + tangent_2*tangent_3);
      float new_1 = per_area_1*(tangent_1*tangent_1 + tangent_2*tangent_2);
      float new_2 = per_area_1*(-forward_2*tangent_2 - tangent_1*tangent_3);
      float shifts_13 = shifts_row5[x - 1];
      float span_5 = shifts_12 - shifts_13;
      float shifts_14 = shifts_row3[x - 1];
      float span_6 = -shifts_14 + shifts_8;
      float sideways_3 = span_5 + span_6;
      float tangent_4 = 0.25f*sideways_3;
      float shifts_15 = shifts_row4[x - 1];
      float span_7 = shifts_10 - shifts_15;
      float shifts_16 = shifts_row1[x - 1];
      float span_8 = -shifts_16 + shifts_4;
      float sideways_4 = span_7 + span_8;
      float tangent_5 = 0.25f*sideways_4 + dx;
      float forward_3 = -shifts_11 + shifts_6;
      float tangent_6 = dy + forward_3;
      float forward_4 = shifts_2 - shifts_9;
      float per_area_2 = 1.0f/larger(1e-06f*dx*dy,-forward_4*tangent_4 + tangent_5*tangent_6);
      float new_3 = per_area_2*(tangent_4*tangent_4 + tangent_5*tangent_5);
      float new_4 = per_area_2*(-forward_4*tangent_5 - tangent_4*tangent_6);
      float column_table_1 = column_table_row0[x];
      float shifts_17 = shifts_row2[x - 1];
      float span_9 = shifts_14 - shifts_17;
      float slope_1 = 4.0f*span_3 + span_4 + span_9;
      float shifts_18 = shifts_row0[x - 1];
      float span_10 = -shifts_18 + shifts_3;
      float slope_2 = 4.0f*span_7 + span_10 + span_8;
      float flow_1 = -shifts_13 + shifts_5;
      float flow_2 = -shifts_13 + shifts_6;
      float flow_3 = -shifts_12 + shifts_5;
      float flow_4 = -shifts_12 + shifts_6;
      float corners_1 = flow_4*shifts_4;
      float corners_2 = corners_1 - flow_3*shifts_3;
      float corners_3 = corners_2 - flow_2*shifts_16;
      float corners_4 = corners_3 + flow_1*shifts_18;
      float span_11 = -shifts_17 + shifts_7;
      float flow_5 = span_11 + span_5;
      float flow_6 = span_3 + span_9;
      float flow_7 = span_5 + span_6;
      float flow_8 = span_3 + span_4;
      float sides_1 = flow_8*shifts_10;
      float sides_2 = -flow_7*shifts_2 + sides_1;
      float sides_3 = -flow_6*shifts_15 + sides_2;
      float sides_4 = flow_5*shifts_1 + sides_3;
      float jacobian_1 = corners_4 + sides_4;
      float excess_1 = dx*slope_1 + dy*slope_2 + jacobian_1;
      float chosen_1 = choose(column_table_1*row_table_1 > 0.0f,0.08333333333333333f*excess_1 + dx*dy,dx*dy);
      float new_5 = 1.0f/chosen_1;
      metric_row0[x] = new_1;
      metric_row1[x] = new_2;
      metric_row2[x] = new_3;
      metric_row3[x] = new_4;
      metric_row4[x] = new_5;
    }
  }
}
