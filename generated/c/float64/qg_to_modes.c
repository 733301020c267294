/* Layers to vertical modes.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_to_modes)
{
  FIELD(real, matrix, 0);
  FIELD(real, modal, 1);
  FIELD(real, row_table, 2);
  FIELD(real, source, 3);
  const real beta = reals[slot[0]];
  const int first = ints[slot[1]];
  const real keep = reals[slot[2]];
  const int second = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real matrix_1 = matrix[0][second][first];
    real row_table_1 = row_table[3][0][y + 1];
    real matrix_2 = matrix[0][second][first + 1];
    real matrix_3 = matrix[0][second][first + 2];
    real matrix_4 = matrix[0][second + 1][first];
    real matrix_5 = matrix[0][second + 1][first + 1];
    real matrix_6 = matrix[0][second + 1][first + 2];
    real matrix_7 = matrix[0][second + 2][first];
    real matrix_8 = matrix[0][second + 2][first + 1];
    real matrix_9 = matrix[0][second + 2][first + 2];
    ROW(source_row0, source[0][y + 1][x_0]);
    ROW(source_row1, source[1][y + 1][x_0]);
    ROW(source_row2, source[2][y + 1][x_0]);
    ROW(modal_row0, modal[0][y][x_0]);
    ROW(modal_row1, modal[1][y][x_0]);
    ROW(modal_row2, modal[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real source_1 = source_row0[x + 1];
      real anomaly_1 = -beta*row_table_1 + source_1;
      real source_2 = source_row1[x + 1];
      real anomaly_2 = -beta*row_table_1 + source_2;
      real source_3 = source_row2[x + 1];
      real anomaly_3 = -beta*row_table_1 + source_3;
      real modal_1 = modal_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),modal_1,REAL(0.0));
      real new_1 = anomaly_1*matrix_1 + anomaly_2*matrix_2 + anomaly_3*matrix_3 + chosen_1;
      real modal_2 = modal_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),modal_2,REAL(0.0));
      real new_2 = anomaly_1*matrix_4 + anomaly_2*matrix_5 + anomaly_3*matrix_6 + chosen_2;
      real modal_3 = modal_row2[x];
      real chosen_3 = choose(keep > REAL(0.0),modal_3,REAL(0.0));
      real new_3 = anomaly_1*matrix_7 + anomaly_2*matrix_8 + anomaly_3*matrix_9 + chosen_3;
      modal_row0[x] = new_1;
      modal_row1[x] = new_2;
      modal_row2[x] = new_3;
    }
  }
}
