/* The moved grid's faces and areas.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_geometry_orthogonal)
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
    double new_2 = 0.0;
    double new_4 = 0.0;
    double row_table_1 = row_table[2][0][y];
    ROW(shifts_row0, shifts[1][y - 1][x_0]);
    ROW(shifts_row1, shifts[1][y + 1][x_0]);
    ROW(shifts_row2, shifts[0][y][x_0]);
    ROW(shifts_row3, shifts[0][y + 1][x_0]);
    ROW(shifts_row4, shifts[1][y][x_0]);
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
      double tangent_1 = 0.25*sideways_1 + dy;
      double shifts_5 = shifts_row2[x];
      double shifts_6 = shifts_row2[x + 1];
      double forward_1 = -shifts_5 + shifts_6;
      double tangent_2 = dx + forward_1;
      double per_area_1 = 1.0/larger(tangent_1*tangent_2,1e-06*dx*dy);
      double new_1 = per_area_1*(tangent_1*tangent_1);
      double shifts_7 = shifts_row2[x - 1];
      double span_3 = shifts_6 - shifts_7;
      double shifts_8 = shifts_row3[x - 1];
      double shifts_9 = shifts_row3[x + 1];
      double span_4 = -shifts_8 + shifts_9;
      double sideways_2 = span_3 + span_4;
      double tangent_3 = 0.25*sideways_2 + dx;
      double shifts_10 = shifts_row4[x];
      double forward_2 = -shifts_10 + shifts_2;
      double tangent_4 = dy + forward_2;
      double per_area_2 = 1.0/larger(tangent_3*tangent_4,1e-06*dx*dy);
      double new_3 = per_area_2*(tangent_3*tangent_3);
      double column_table_1 = column_table_row0[x];
      double tangent_5 = 0.5*span_3 + dx;
      double tangent_6 = 0.5*span_1 + dy;
      double chosen_1 = choose(column_table_1*row_table_1 > 0.0,tangent_5*tangent_6,dx*dy);
      double new_5 = 1.0/chosen_1;
      metric_row0[x] = new_1;
      metric_row1[x] = new_2;
      metric_row2[x] = new_3;
      metric_row3[x] = new_4;
      metric_row4[x] = new_5;
    }
  }
}
