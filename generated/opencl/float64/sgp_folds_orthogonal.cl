/* Look for folded cells.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sgp_folds_orthogonal(CONTROL, __global real *folds, __global real *shifts)
#endif
{
  ENTER;
  FIELD(folds, 0);
  FIELD(shifts, 1);
  const real dx = reals[SLOT(2, 0)];
  const real dy = reals[SLOT(2, 1)];
  const int first_row = ints[SLOT(2, 2)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv shifts_1 = LOAD(shifts, 0, y + 1, x);
      realv shifts_2 = LOAD(shifts, 0, y + 1, x + 1);
      realv forward_1 = -shifts_1 + shifts_2;
      realv tangent_1 = dx + forward_1;
      realv shifts_3 = LOAD(shifts, 1, y, x);
      realv shifts_4 = LOAD(shifts, 1, y + 1, x);
      realv forward_2 = -shifts_3 + shifts_4;
      realv tangent_2 = dy + forward_2;
      realv turn_1 = tangent_1*tangent_2;
      realv shifts_5 = LOAD(shifts, 0, y, x);
      realv shifts_6 = LOAD(shifts, 0, y, x + 1);
      realv forward_3 = -shifts_5 + shifts_6;
      realv tangent_3 = dx + forward_3;
      realv turn_2 = tangent_2*tangent_3;
      realv shifts_7 = LOAD(shifts, 1, y, x + 1);
      realv shifts_8 = LOAD(shifts, 1, y + 1, x + 1);
      realv forward_4 = -shifts_7 + shifts_8;
      realv tangent_4 = dy + forward_4;
      realv turn_3 = tangent_3*tangent_4;
      realv turn_4 = tangent_1*tangent_4;
      realv new_1 = choose(smaller(smaller(smaller(turn_1, turn_2), turn_3), turn_4) > REAL(0.0), REAL(0.0), REAL(1.0));
      ADD_MAX(reduced0, new_1);
    }
    FINISH_MAX(reduced0, AT(folds, 0, 0, first_row + y));
  }
}
