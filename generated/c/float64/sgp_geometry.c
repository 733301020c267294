/* The moved grid's faces and areas.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_geometry)
{
  FIELD(double, column_table, 0);
  FIELD(double, metric, 1);
  FIELD(double, row_table, 2);
  FIELD(double, shifts, 3);
  const double dx = reals[slot[0]];
  const double dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double row_table_1 = row_table[2][0][y];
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
      double shifts_1 = shifts_row0[x];
      double shifts_2 = shifts_row1[x];
      double span_1 = -shifts_1 + shifts_2;
      double shifts_3 = shifts_row0[x + 1];
      double shifts_4 = shifts_row1[x + 1];
      double span_2 = -shifts_3 + shifts_4;
      double sideways_1 = span_1 + span_2;
      double tangent_1 = 0.25*sideways_1;
      double shifts_5 = shifts_row2[x];
      double shifts_6 = shifts_row3[x];
      double span_3 = -shifts_5 + shifts_6;
      double shifts_7 = shifts_row2[x + 1];
      double shifts_8 = shifts_row3[x + 1];
      double span_4 = -shifts_7 + shifts_8;
      double sideways_2 = span_3 + span_4;
      double tangent_2 = 0.25*sideways_2 + dy;
      double shifts_9 = shifts_row4[x];
      double shifts_10 = shifts_row4[x + 1];
      double forward_1 = shifts_10 - shifts_9;
      double tangent_3 = dx + forward_1;
      double shifts_11 = shifts_row5[x];
      double shifts_12 = shifts_row5[x + 1];
      double forward_2 = -shifts_11 + shifts_12;
      double per_area_1 = 1.0/larger(1e-06*dx*dy,-forward_2*tangent_1 + tangent_2*tangent_3);
      double new_1 = per_area_1*(tangent_1*tangent_1 + tangent_2*tangent_2);
      double new_2 = per_area_1*(-forward_2*tangent_2 - tangent_1*tangent_3);
      double shifts_13 = shifts_row5[x - 1];
      double span_5 = shifts_12 - shifts_13;
      double shifts_14 = shifts_row3[x - 1];
      double span_6 = -shifts_14 + shifts_8;
      double sideways_3 = span_5 + span_6;
      double tangent_4 = 0.25*sideways_3;
      double shifts_15 = shifts_row4[x - 1];
      double span_7 = shifts_10 - shifts_15;
      double shifts_16 = shifts_row1[x - 1];
      double span_8 = -shifts_16 + shifts_4;
      double sideways_4 = span_7 + span_8;
      double tangent_5 = 0.25*sideways_4 + dx;
      double forward_3 = -shifts_11 + shifts_6;
      double tangent_6 = dy + forward_3;
      double forward_4 = shifts_2 - shifts_9;
      double per_area_2 = 1.0/larger(1e-06*dx*dy,-forward_4*tangent_4 + tangent_5*tangent_6);
      double new_3 = per_area_2*(tangent_4*tangent_4 + tangent_5*tangent_5);
      double new_4 = per_area_2*(-forward_4*tangent_5 - tangent_4*tangent_6);
      double column_table_1 = column_table_row0[x];
      double shifts_17 = shifts_row2[x - 1];
      double span_9 = shifts_14 - shifts_17;
      double slope_1 = 4.0*span_3 + span_4 + span_9;
      double shifts_18 = shifts_row0[x - 1];
      double span_10 = -shifts_18 + shifts_3;
      double slope_2 = 4.0*span_7 + span_10 + span_8;
      double flow_1 = -shifts_13 + shifts_5;
      double flow_2 = -shifts_13 + shifts_6;
      double flow_3 = -shifts_12 + shifts_5;
      double flow_4 = -shifts_12 + shifts_6;
      double corners_1 = flow_4*shifts_4;
      double corners_2 = corners_1 - flow_3*shifts_3;
      double corners_3 = corners_2 - flow_2*shifts_16;
      double corners_4 = corners_3 + flow_1*shifts_18;
      double span_11 = -shifts_17 + shifts_7;
      double flow_5 = span_11 + span_5;
      double flow_6 = span_3 + span_9;
      double flow_7 = span_5 + span_6;
      double flow_8 = span_3 + span_4;
      double sides_1 = flow_8*shifts_10;
      double sides_2 = -flow_7*shifts_2 + sides_1;
      double sides_3 = -flow_6*shifts_15 + sides_2;
      double sides_4 = flow_5*shifts_1 + sides_3;
      double jacobian_1 = corners_4 + sides_4;
      double excess_1 = dx*slope_1 + dy*slope_2 + jacobian_1;
      double chosen_1 = choose(column_table_1*row_table_1 > 0.0,0.08333333333333333*excess_1 + dx*dy,dx*dy);
      double new_5 = 1.0/chosen_1;
      metric_row0[x] = new_1;
      metric_row1[x] = new_2;
      metric_row2[x] = new_3;
      metric_row3[x] = new_4;
      metric_row4[x] = new_5;
    }
  }
}
