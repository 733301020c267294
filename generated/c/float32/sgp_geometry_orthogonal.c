/* The moved grid's faces and areas.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_geometry_orthogonal)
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
    float new_2 = 0.0f;
    float new_4 = 0.0f;
    float row_table_1 = row_table[2][0][y];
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
      float shifts_1 = shifts_row0[x];
      float shifts_2 = shifts_row1[x];
      float span_1 = -shifts_1 + shifts_2;
      float shifts_3 = shifts_row0[x + 1];
      float shifts_4 = shifts_row1[x + 1];
      float span_2 = -shifts_3 + shifts_4;
      float sideways_1 = span_1 + span_2;
      float tangent_1 = 0.25f*sideways_1 + dy;
      float shifts_5 = shifts_row2[x];
      float shifts_6 = shifts_row2[x + 1];
      float forward_1 = -shifts_5 + shifts_6;
      float tangent_2 = dx + forward_1;
      float per_area_1 = 1.0f/larger(tangent_1*tangent_2,1e-06f*dx*dy);
      float new_1 = per_area_1*(tangent_1*tangent_1);
      float shifts_7 = shifts_row2[x - 1];
      float span_3 = shifts_6 - shifts_7;
      float shifts_8 = shifts_row3[x - 1];
      float shifts_9 = shifts_row3[x + 1];
      float span_4 = -shifts_8 + shifts_9;
      float sideways_2 = span_3 + span_4;
      float tangent_3 = 0.25f*sideways_2 + dx;
      float shifts_10 = shifts_row4[x];
      float forward_2 = -shifts_10 + shifts_2;
      float tangent_4 = dy + forward_2;
      float per_area_2 = 1.0f/larger(tangent_3*tangent_4,1e-06f*dx*dy);
      float new_3 = per_area_2*(tangent_3*tangent_3);
      float column_table_1 = column_table_row0[x];
      float tangent_5 = 0.5f*span_3 + dx;
      float tangent_6 = 0.5f*span_1 + dy;
      float chosen_1 = choose(column_table_1*row_table_1 > 0.0f,tangent_5*tangent_6,dx*dy);
      float new_5 = 1.0f/chosen_1;
      metric_row0[x] = new_1;
      metric_row1[x] = new_2;
      metric_row2[x] = new_3;
      metric_row3[x] = new_4;
      metric_row4[x] = new_5;
    }
  }
}
