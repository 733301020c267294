/* Vertical modes to layers.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_to_layers_wall(CONTROL, __global real *amounts, __global real *matrix, __global real *pressure)
#endif
{
  ENTER;
  FIELD(amounts, 0);
  FIELD(matrix, 1);
  FIELD(pressure, 2);
  const int first = ints[SLOT(3, 0)];
  const real keep = reals[SLOT(3, 1)];
  const real omega = reals[SLOT(3, 2)];
  const int second = ints[SLOT(3, 3)];
  EACH_ROW
  {
    realv amounts_1 = AT(amounts, 0, 0, first);
    realv matrix_1 = AT(matrix, 0, second, first);
    realv amounts_2 = AT(amounts, 0, 0, first + 1);
    realv matrix_2 = AT(matrix, 0, second, first + 1);
    realv amounts_3 = AT(amounts, 0, 0, first + 2);
    realv matrix_3 = AT(matrix, 0, second, first + 2);
    realv layer_1 = amounts_1*matrix_1 + amounts_2*matrix_2 + amounts_3*matrix_3;
    realv matrix_4 = AT(matrix, 0, second + 1, first);
    realv matrix_5 = AT(matrix, 0, second + 1, first + 1);
    realv matrix_6 = AT(matrix, 0, second + 1, first + 2);
    realv layer_2 = amounts_1*matrix_4 + amounts_2*matrix_5 + amounts_3*matrix_6;
    realv matrix_7 = AT(matrix, 0, second + 2, first);
    realv matrix_8 = AT(matrix, 0, second + 2, first + 1);
    realv matrix_9 = AT(matrix, 0, second + 2, first + 2);
    realv layer_3 = amounts_1*matrix_7 + amounts_2*matrix_8 + amounts_3*matrix_9;
    ALONG_ROW
    {
      realv pressure_1 = LOAD(pressure, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), pressure_1, REAL(0.0));
      realv new_1 = chosen_1 + layer_1*omega;
      realv pressure_2 = LOAD(pressure, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), pressure_2, REAL(0.0));
      realv new_2 = chosen_2 + layer_2*omega;
      realv pressure_3 = LOAD(pressure, 2, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), pressure_3, REAL(0.0));
      realv new_3 = chosen_3 + layer_3*omega;
      STORE(pressure, 0, y, x, new_1);
      STORE(pressure, 1, y, x, new_2);
      STORE(pressure, 2, y, x, new_3);
    }
  }
}
