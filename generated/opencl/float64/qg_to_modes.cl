/* Layers to vertical modes.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_to_modes(CONTROL, __global real *matrix, __global real *modal, __global real *row_table, __global real *source)
#endif
{
  ENTER;
  FIELD(matrix, 0);
  FIELD(modal, 1);
  FIELD(row_table, 2);
  FIELD(source, 3);
  const real beta = reals[SLOT(4, 0)];
  const int first = ints[SLOT(4, 1)];
  const real keep = reals[SLOT(4, 2)];
  const int second = ints[SLOT(4, 3)];
  EACH_ROW
  {
    realv matrix_1 = AT(matrix, 0, second, first);
    realv row_table_1 = AT(row_table, 3, 0, y + 1);
    realv matrix_2 = AT(matrix, 0, second, first + 1);
    realv matrix_3 = AT(matrix, 0, second, first + 2);
    realv matrix_4 = AT(matrix, 0, second + 1, first);
    realv matrix_5 = AT(matrix, 0, second + 1, first + 1);
    realv matrix_6 = AT(matrix, 0, second + 1, first + 2);
    realv matrix_7 = AT(matrix, 0, second + 2, first);
    realv matrix_8 = AT(matrix, 0, second + 2, first + 1);
    realv matrix_9 = AT(matrix, 0, second + 2, first + 2);
    ALONG_ROW
    {
      realv source_1 = LOAD(source, 0, y + 1, x + 1);
      realv anomaly_1 = -beta*row_table_1 + source_1;
      realv source_2 = LOAD(source, 1, y + 1, x + 1);
      realv anomaly_2 = -beta*row_table_1 + source_2;
      realv source_3 = LOAD(source, 2, y + 1, x + 1);
      realv anomaly_3 = -beta*row_table_1 + source_3;
      realv modal_1 = LOAD(modal, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), modal_1, REAL(0.0));
      realv new_1 = anomaly_1*matrix_1 + anomaly_2*matrix_2 + anomaly_3*matrix_3 + chosen_1;
      realv modal_2 = LOAD(modal, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), modal_2, REAL(0.0));
      realv new_2 = anomaly_1*matrix_4 + anomaly_2*matrix_5 + anomaly_3*matrix_6 + chosen_2;
      realv modal_3 = LOAD(modal, 2, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), modal_3, REAL(0.0));
      realv new_3 = anomaly_1*matrix_7 + anomaly_2*matrix_8 + anomaly_3*matrix_9 + chosen_3;
      STORE(modal, 0, y, x, new_1);
      STORE(modal, 1, y, x, new_2);
      STORE(modal, 2, y, x, new_3);
    }
  }
}
