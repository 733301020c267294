/* Vertical modes to layers.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_to_layers)
{
  FIELD(real, amounts, 0);
  FIELD(real, homogeneous, 1);
  FIELD(real, matrix, 2);
  FIELD(real, modal, 3);
  FIELD(real, pressure, 4);
  const int first = ints[slot[0]];
  const real keep = reals[slot[1]];
  const real omega = reals[slot[2]];
  const int second = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real matrix_1 = matrix[0][second][first];
    real amounts_1 = amounts[0][0][first];
    real matrix_2 = matrix[0][second][first + 1];
    real amounts_2 = amounts[0][0][first + 1];
    real matrix_3 = matrix[0][second][first + 2];
    real amounts_3 = amounts[0][0][first + 2];
    real matrix_4 = matrix[0][second + 1][first];
    real matrix_5 = matrix[0][second + 1][first + 1];
    real matrix_6 = matrix[0][second + 1][first + 2];
    real matrix_7 = matrix[0][second + 2][first];
    real matrix_8 = matrix[0][second + 2][first + 1];
    real matrix_9 = matrix[0][second + 2][first + 2];
    ROW(homogeneous_row0, homogeneous[0][y][x_0]);
    ROW(modal_row0, modal[0][y - 1][x_0]);
    ROW(homogeneous_row1, homogeneous[1][y][x_0]);
    ROW(modal_row1, modal[1][y - 1][x_0]);
    ROW(homogeneous_row2, homogeneous[2][y][x_0]);
    ROW(modal_row2, modal[2][y - 1][x_0]);
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(pressure_row1, pressure[1][y][x_0]);
    ROW(pressure_row2, pressure[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real homogeneous_1 = homogeneous_row0[x];
      real modal_1 = modal_row0[x - 1];
      real mode_1 = amounts_1*homogeneous_1 + modal_1;
      real homogeneous_2 = homogeneous_row1[x];
      real modal_2 = modal_row1[x - 1];
      real mode_2 = amounts_2*homogeneous_2 + modal_2;
      real homogeneous_3 = homogeneous_row2[x];
      real modal_3 = modal_row2[x - 1];
      real mode_3 = amounts_3*homogeneous_3 + modal_3;
      real layer_1 = matrix_1*mode_1 + matrix_2*mode_2 + matrix_3*mode_3;
      real pressure_1 = pressure_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),pressure_1,REAL(0.0));
      real new_1 = chosen_1 + layer_1*omega;
      real layer_2 = matrix_4*mode_1 + matrix_5*mode_2 + matrix_6*mode_3;
      real pressure_2 = pressure_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),pressure_2,REAL(0.0));
      real new_2 = chosen_2 + layer_2*omega;
      real layer_3 = matrix_7*mode_1 + matrix_8*mode_2 + matrix_9*mode_3;
      real pressure_3 = pressure_row2[x];
      real chosen_3 = choose(keep > REAL(0.0),pressure_3,REAL(0.0));
      real new_3 = chosen_3 + layer_3*omega;
      pressure_row0[x] = new_1;
      pressure_row1[x] = new_2;
      pressure_row2[x] = new_3;
    }
  }
}
