/* The moved grid's faces and areas.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_geometry)
{
  FIELD(real, column_table, 0);
  FIELD(real, metric, 1);
  FIELD(real, row_table, 2);
  FIELD(real, shifts, 3);
  const real dx = reals[slot[0]];
  const real dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real row_table_1 = row_table[2][0][y];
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
      real shifts_1 = shifts_row0[x];
      real shifts_2 = shifts_row1[x];
      real span_1 = -shifts_1 + shifts_2;
      real shifts_3 = shifts_row0[x + 1];
      real shifts_4 = shifts_row1[x + 1];
      real span_2 = -shifts_3 + shifts_4;
      real sideways_1 = span_1 + span_2;
      real tangent_1 = REAL(0.25)*sideways_1;
      real shifts_5 = shifts_row2[x];
      real shifts_6 = shifts_row3[x];
      real span_3 = -shifts_5 + shifts_6;
      real shifts_7 = shifts_row2[x + 1];
      real shifts_8 = shifts_row3[x + 1];
      real span_4 = -shifts_7 + shifts_8;
      real sideways_2 = span_3 + span_4;
      real tangent_2 = REAL(0.25)*sideways_2 + dy;
      real shifts_9 = shifts_row4[x];
      real shifts_10 = shifts_row4[x + 1];
      real forward_1 = shifts_10 - shifts_9;
      real tangent_3 = dx + forward_1;
      real shifts_11 = shifts_row5[x];
      real shifts_12 = shifts_row5[x + 1];
      real forward_2 = -shifts_11 + shifts_12;
      real per_area_1 = REAL(1.0)/larger(REAL(1e-06)*dx*dy,-forward_2*tangent_1 + tangent_2*tangent_3);
      real new_1 = per_area_1*(tangent_1*tangent_1 + tangent_2*tangent_2);
      real new_2 = per_area_1*(-forward_2*tangent_2 - tangent_1*tangent_3);
      real shifts_13 = shifts_row5[x - 1];
      real span_5 = shifts_12 - shifts_13;
      real shifts_14 = shifts_row3[x - 1];
      real span_6 = -shifts_14 + shifts_8;
      real sideways_3 = span_5 + span_6;
      real tangent_4 = REAL(0.25)*sideways_3;
      real shifts_15 = shifts_row4[x - 1];
      real span_7 = shifts_10 - shifts_15;
      real shifts_16 = shifts_row1[x - 1];
      real span_8 = -shifts_16 + shifts_4;
      real sideways_4 = span_7 + span_8;
      real tangent_5 = REAL(0.25)*sideways_4 + dx;
      real forward_3 = -shifts_11 + shifts_6;
      real tangent_6 = dy + forward_3;
      real forward_4 = shifts_2 - shifts_9;
      real per_area_2 = REAL(1.0)/larger(REAL(1e-06)*dx*dy,-forward_4*tangent_4 + tangent_5*tangent_6);
      real new_3 = per_area_2*(tangent_4*tangent_4 + tangent_5*tangent_5);
      real new_4 = per_area_2*(-forward_4*tangent_5 - tangent_4*tangent_6);
      real column_table_1 = column_table_row0[x];
      real shifts_17 = shifts_row2[x - 1];
      real span_9 = shifts_14 - shifts_17;
      real slope_1 = REAL(4.0)*span_3 + span_4 + span_9;
      real shifts_18 = shifts_row0[x - 1];
      real span_10 = -shifts_18 + shifts_3;
      real slope_2 = REAL(4.0)*span_7 + span_10 + span_8;
      real flow_1 = -shifts_13 + shifts_5;
      real flow_2 = -shifts_13 + shifts_6;
      real flow_3 = -shifts_12 + shifts_5;
      real flow_4 = -shifts_12 + shifts_6;
      real corners_1 = flow_4*shifts_4;
      real corners_2 = corners_1 - flow_3*shifts_3;
      real corners_3 = corners_2 - flow_2*shifts_16;
      real corners_4 = corners_3 + flow_1*shifts_18;
      real span_11 = -shifts_17 + shifts_7;
      real flow_5 = span_11 + span_5;
      real flow_6 = span_3 + span_9;
      real flow_7 = span_5 + span_6;
      real flow_8 = span_3 + span_4;
      real sides_1 = flow_8*shifts_10;
      real sides_2 = -flow_7*shifts_2 + sides_1;
      real sides_3 = -flow_6*shifts_15 + sides_2;
      real sides_4 = flow_5*shifts_1 + sides_3;
      real jacobian_1 = corners_4 + sides_4;
      real excess_1 = dx*slope_1 + dy*slope_2 + jacobian_1;
      real chosen_1 = choose(column_table_1*row_table_1 > REAL(0.0),REAL(0.08333333333333333)*excess_1 + dx*dy,dx*dy);
      real new_5 = REAL(1.0)/chosen_1;
      metric_row0[x] = new_1;
      metric_row1[x] = new_2;
      metric_row2[x] = new_3;
      metric_row3[x] = new_4;
      metric_row4[x] = new_5;
    }
  }
}
