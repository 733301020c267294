/* Vertical modes to layers.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_to_layers_wall)
{
  FIELD(double, amounts, 0);
  FIELD(double, matrix, 1);
  FIELD(double, pressure, 2);
  const int first = ints[slot[0]];
  const double keep = reals[slot[1]];
  const double omega = reals[slot[2]];
  const int second = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double amounts_1 = amounts[0][0][first];
    double matrix_1 = matrix[0][second][first];
    double amounts_2 = amounts[0][0][first + 1];
    double matrix_2 = matrix[0][second][first + 1];
    double amounts_3 = amounts[0][0][first + 2];
    double matrix_3 = matrix[0][second][first + 2];
    double layer_1 = amounts_1*matrix_1 + amounts_2*matrix_2 + amounts_3*matrix_3;
    double matrix_4 = matrix[0][second + 1][first];
    double matrix_5 = matrix[0][second + 1][first + 1];
    double matrix_6 = matrix[0][second + 1][first + 2];
    double layer_2 = amounts_1*matrix_4 + amounts_2*matrix_5 + amounts_3*matrix_6;
    double matrix_7 = matrix[0][second + 2][first];
    double matrix_8 = matrix[0][second + 2][first + 1];
    double matrix_9 = matrix[0][second + 2][first + 2];
    double layer_3 = amounts_1*matrix_7 + amounts_2*matrix_8 + amounts_3*matrix_9;
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(pressure_row1, pressure[1][y][x_0]);
    ROW(pressure_row2, pressure[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double pressure_1 = pressure_row0[x];
      double chosen_1 = choose(keep > 0.0,pressure_1,0.0);
      double new_1 = chosen_1 + layer_1*omega;
      double pressure_2 = pressure_row1[x];
      double chosen_2 = choose(keep > 0.0,pressure_2,0.0);
      double new_2 = chosen_2 + layer_2*omega;
      double pressure_3 = pressure_row2[x];
      double chosen_3 = choose(keep > 0.0,pressure_3,0.0);
      double new_3 = chosen_3 + layer_3*omega;
      pressure_row0[x] = new_1;
      pressure_row1[x] = new_2;
      pressure_row2[x] = new_3;
    }
  }
}
