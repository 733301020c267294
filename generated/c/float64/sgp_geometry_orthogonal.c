/* The moved grid's faces and areas.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_geometry_orthogonal)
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
    real new_2 = REAL(0.0);
    real new_4 = REAL(0.0);
    real row_table_1 = row_table[2][0][y];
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
      real shifts_1 = shifts_row0[x];
      real shifts_2 = shifts_row1[x];
      real span_1 = -shifts_1 + shifts_2;
      real shifts_3 = shifts_row0[x + 1];
      real shifts_4 = shifts_row1[x + 1];
      real span_2 = -shifts_3 + shifts_4;
      real sideways_1 = span_1 + span_2;
      real tangent_1 = REAL(0.25)*sideways_1 + dy;
      real shifts_5 = shifts_row2[x];
      real shifts_6 = shifts_row2[x + 1];
      real forward_1 = -shifts_5 + shifts_6;
      real tangent_2 = dx + forward_1;
      real per_area_1 = REAL(1.0)/larger(tangent_1*tangent_2,REAL(1e-06)*dx*dy);
      real new_1 = per_area_1*(tangent_1*tangent_1);
      real shifts_7 = shifts_row2[x - 1];
      real span_3 = shifts_6 - shifts_7;
      real shifts_8 = shifts_row3[x - 1];
      real shifts_9 = shifts_row3[x + 1];
      real span_4 = -shifts_8 + shifts_9;
      real sideways_2 = span_3 + span_4;
      real tangent_3 = REAL(0.25)*sideways_2 + dx;
      real shifts_10 = shifts_row4[x];
      real forward_2 = -shifts_10 + shifts_2;
      real tangent_4 = dy + forward_2;
      real per_area_2 = REAL(1.0)/larger(tangent_3*tangent_4,REAL(1e-06)*dx*dy);
      real new_3 = per_area_2*(tangent_3*tangent_3);
      real column_table_1 = column_table_row0[x];
      real tangent_5 = REAL(0.5)*span_3 + dx;
      real tangent_6 = REAL(0.5)*span_1 + dy;
      real chosen_1 = choose(column_table_1*row_table_1 > REAL(0.0),tangent_5*tangent_6,dx*dy);
      real new_5 = REAL(1.0)/chosen_1;
      metric_row0[x] = new_1;
      metric_row1[x] = new_2;
      metric_row2[x] = new_3;
      metric_row3[x] = new_4;
      metric_row4[x] = new_5;
    }
  }
}
