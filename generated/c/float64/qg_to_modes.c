/* Layers to vertical modes.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_to_modes)
{
  FIELD(double, matrix, 0);
  FIELD(double, modal, 1);
  FIELD(double, row_table, 2);
  FIELD(double, source, 3);
  const double beta = reals[slot[0]];
  const int first = ints[slot[1]];
  const double keep = reals[slot[2]];
  const int second = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double matrix_1 = matrix[0][second][first];
    double row_table_1 = row_table[3][0][y + 1];
    double matrix_2 = matrix[0][second][first + 1];
    double matrix_3 = matrix[0][second][first + 2];
    double matrix_4 = matrix[0][second + 1][first];
    double matrix_5 = matrix[0][second + 1][first + 1];
    double matrix_6 = matrix[0][second + 1][first + 2];
    double matrix_7 = matrix[0][second + 2][first];
    double matrix_8 = matrix[0][second + 2][first + 1];
    double matrix_9 = matrix[0][second + 2][first + 2];
    ROW(source_row0, source[0][y + 1][x_0]);
    ROW(source_row1, source[1][y + 1][x_0]);
    ROW(source_row2, source[2][y + 1][x_0]);
    ROW(modal_row0, modal[0][y][x_0]);
    ROW(modal_row1, modal[1][y][x_0]);
    ROW(modal_row2, modal[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double source_1 = source_row0[x + 1];
      double anomaly_1 = -beta*row_table_1 + source_1;
      double source_2 = source_row1[x + 1];
      double anomaly_2 = -beta*row_table_1 + source_2;
      double source_3 = source_row2[x + 1];
      double anomaly_3 = -beta*row_table_1 + source_3;
      double modal_1 = modal_row0[x];
      double chosen_1 = choose(keep > 0.0,modal_1,0.0);
      double new_1 = anomaly_1*matrix_1 + anomaly_2*matrix_2 + anomaly_3*matrix_3 + chosen_1;
      double modal_2 = modal_row1[x];
      double chosen_2 = choose(keep > 0.0,modal_2,0.0);
      double new_2 = anomaly_1*matrix_4 + anomaly_2*matrix_5 + anomaly_3*matrix_6 + chosen_2;
      double modal_3 = modal_row2[x];
      double chosen_3 = choose(keep > 0.0,modal_3,0.0);
      double new_3 = anomaly_1*matrix_7 + anomaly_2*matrix_8 + anomaly_3*matrix_9 + chosen_3;
      modal_row0[x] = new_1;
      modal_row1[x] = new_2;
      modal_row2[x] = new_3;
    }
  }
}
