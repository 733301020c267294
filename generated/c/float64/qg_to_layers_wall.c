/* Vertical modes to layers.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_to_layers_wall)
{
  FIELD(real, amounts, 0);
  FIELD(real, matrix, 1);
  FIELD(real, pressure, 2);
  const int first = ints[slot[0]];
  const real keep = reals[slot[1]];
  const real omega = reals[slot[2]];
  const int second = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real amounts_1 = amounts[0][0][first];
    real matrix_1 = matrix[0][second][first];
    real amounts_2 = amounts[0][0][first + 1];
    real matrix_2 = matrix[0][second][first + 1];
    real amounts_3 = amounts[0][0][first + 2];
    real matrix_3 = matrix[0][second][first + 2];
    real layer_1 = amounts_1*matrix_1 + amounts_2*matrix_2 + amounts_3*matrix_3;
    real matrix_4 = matrix[0][second + 1][first];
    real matrix_5 = matrix[0][second + 1][first + 1];
    real matrix_6 = matrix[0][second + 1][first + 2];
    real layer_2 = amounts_1*matrix_4 + amounts_2*matrix_5 + amounts_3*matrix_6;
    real matrix_7 = matrix[0][second + 2][first];
    real matrix_8 = matrix[0][second + 2][first + 1];
    real matrix_9 = matrix[0][second + 2][first + 2];
    real layer_3 = amounts_1*matrix_7 + amounts_2*matrix_8 + amounts_3*matrix_9;
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(pressure_row1, pressure[1][y][x_0]);
    ROW(pressure_row2, pressure[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real pressure_1 = pressure_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),pressure_1,REAL(0.0));
      real new_1 = chosen_1 + layer_1*omega;
      real pressure_2 = pressure_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),pressure_2,REAL(0.0));
      real new_2 = chosen_2 + layer_2*omega;
      real pressure_3 = pressure_row2[x];
      real chosen_3 = choose(keep > REAL(0.0),pressure_3,REAL(0.0));
      real new_3 = chosen_3 + layer_3*omega;
      pressure_row0[x] = new_1;
      pressure_row1[x] = new_2;
      pressure_row2[x] = new_3;
    }
  }
}
