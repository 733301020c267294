/* Vertical modes to layers.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_to_layers(CONTROL, __global real *amounts, __global real *homogeneous, __global real *matrix, __global real *modal, __global real *pressure)
#endif
{
  ENTER;
  FIELD(amounts, 0);
  FIELD(homogeneous, 1);
  FIELD(matrix, 2);
  FIELD(modal, 3);
  FIELD(pressure, 4);
  const int first = ints[SLOT(5, 0)];
  const real keep = reals[SLOT(5, 1)];
  const real omega = reals[SLOT(5, 2)];
  const int second = ints[SLOT(5, 3)];
  EACH_ROW
  {
    realv matrix_1 = AT(matrix, 0, second, first);
    realv amounts_1 = AT(amounts, 0, 0, first);
    realv matrix_2 = AT(matrix, 0, second, first + 1);
    realv amounts_2 = AT(amounts, 0, 0, first + 1);
    realv matrix_3 = AT(matrix, 0, second, first + 2);
    realv amounts_3 = AT(amounts, 0, 0, first + 2);
    realv matrix_4 = AT(matrix, 0, second + 1, first);
    realv matrix_5 = AT(matrix, 0, second + 1, first + 1);
    realv matrix_6 = AT(matrix, 0, second + 1, first + 2);
    realv matrix_7 = AT(matrix, 0, second + 2, first);
    realv matrix_8 = AT(matrix, 0, second + 2, first + 1);
    realv matrix_9 = AT(matrix, 0, second + 2, first + 2);
    ALONG_ROW
    {
      realv homogeneous_1 = LOAD(homogeneous, 0, y, x);
      realv modal_1 = LOAD(modal, 0, y - 1, x - 1);
      realv mode_1 = amounts_1*homogeneous_1 + modal_1;
      realv homogeneous_2 = LOAD(homogeneous, 1, y, x);
      realv modal_2 = LOAD(modal, 1, y - 1, x - 1);
      realv mode_2 = amounts_2*homogeneous_2 + modal_2;
      realv homogeneous_3 = LOAD(homogeneous, 2, y, x);
      realv modal_3 = LOAD(modal, 2, y - 1, x - 1);
      realv mode_3 = amounts_3*homogeneous_3 + modal_3;
      realv layer_1 = matrix_1*mode_1 + matrix_2*mode_2 + matrix_3*mode_3;
      realv pressure_1 = LOAD(pressure, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), pressure_1, REAL(0.0));
      realv new_1 = chosen_1 + layer_1*omega;
      realv layer_2 = matrix_4*mode_1 + matrix_5*mode_2 + matrix_6*mode_3;
      realv pressure_2 = LOAD(pressure, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), pressure_2, REAL(0.0));
      realv new_2 = chosen_2 + layer_2*omega;
      realv layer_3 = matrix_7*mode_1 + matrix_8*mode_2 + matrix_9*mode_3;
      realv pressure_3 = LOAD(pressure, 2, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), pressure_3, REAL(0.0));
      realv new_3 = chosen_3 + layer_3*omega;
      STORE(pressure, 0, y, x, new_1);
      STORE(pressure, 1, y, x, new_2);
      STORE(pressure, 2, y, x, new_3);
    }
  }
}
