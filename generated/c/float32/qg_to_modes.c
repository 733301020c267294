/* Layers to vertical modes.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_to_modes)
{
  FIELD(float, matrix, 0);
  FIELD(float, modal, 1);
  FIELD(float, row_table, 2);
  FIELD(float, source, 3);
  const float beta = reals[slot[0]];
  const int first = ints[slot[1]];
  const float keep = reals[slot[2]];
  const int second = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float matrix_1 = matrix[0][second][first];
    float row_table_1 = row_table[3][0][y + 1];
    float matrix_2 = matrix[0][second][first + 1];
    float matrix_3 = matrix[0][second][first + 2];
    float matrix_4 = matrix[0][second + 1][first];
    float matrix_5 = matrix[0][second + 1][first + 1];
    float matrix_6 = matrix[0][second + 1][first + 2];
    float matrix_7 = matrix[0][second + 2][first];
    float matrix_8 = matrix[0][second + 2][first + 1];
    float matrix_9 = matrix[0][second + 2][first + 2];
    ROW(source_row0, source[0][y + 1][x_0]);
    ROW(source_row1, source[1][y + 1][x_0]);
    ROW(source_row2, source[2][y + 1][x_0]);
    ROW(modal_row0, modal[0][y][x_0]);
    ROW(modal_row1, modal[1][y][x_0]);
    ROW(modal_row2, modal[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float source_1 = source_row0[x + 1];
      float anomaly_1 = -beta*row_table_1 + source_1;
      float source_2 = source_row1[x + 1];
      float anomaly_2 = -beta*row_table_1 + source_2;
      float source_3 = source_row2[x + 1];
      float anomaly_3 = -beta*row_table_1 + source_3;
      float modal_1 = modal_row0[x];
      float chosen_1 = choose(keep > 0.0f,modal_1,0.0f);
      float new_1 = anomaly_1*matrix_1 + anomaly_2*matrix_2 + anomaly_3*matrix_3 + chosen_1;
      float modal_2 = modal_row1[x];
      float chosen_2 = choose(keep > 0.0f,modal_2,0.0f);
      float new_2 = anomaly_1*matrix_4 + anomaly_2*matrix_5 + anomaly_3*matrix_6 + chosen_2;
      float modal_3 = modal_row2[x];
      float chosen_3 = choose(keep > 0.0f,modal_3,0.0f);
      float new_3 = anomaly_1*matrix_7 + anomaly_2*matrix_8 + anomaly_3*matrix_9 + chosen_3;
      modal_row0[x] = new_1;
      modal_row1[x] = new_2;
      modal_row2[x] = new_3;
    }
  }
}
