/* Look for folded cells.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_folds_orthogonal)
{
  FIELD(float, folds, 0);
  FIELD(float, shifts, 1);
  const float dx = reals[slot[0]];
  const float dy = reals[slot[1]];
  const int first_row = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float reduced0 = 0;
    ROW(shifts_row0, shifts[0][y + 1][x_0]);
    ROW(shifts_row1, shifts[1][y][x_0]);
    ROW(shifts_row2, shifts[1][y + 1][x_0]);
    ROW(shifts_row3, shifts[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      float shifts_1 = shifts_row0[x];
      float shifts_2 = shifts_row0[x + 1];
      float forward_1 = -shifts_1 + shifts_2;
      float tangent_1 = dx + forward_1;
      float shifts_3 = shifts_row1[x];
      float shifts_4 = shifts_row2[x];
      float forward_2 = -shifts_3 + shifts_4;
      float tangent_2 = dy + forward_2;
      float turn_1 = tangent_1*tangent_2;
      float shifts_5 = shifts_row3[x];
      float shifts_6 = shifts_row3[x + 1];
      float forward_3 = -shifts_5 + shifts_6;
      float tangent_3 = dx + forward_3;
      float turn_2 = tangent_2*tangent_3;
      float shifts_7 = shifts_row1[x + 1];
      float shifts_8 = shifts_row2[x + 1];
      float forward_4 = -shifts_7 + shifts_8;
      float tangent_4 = dy + forward_4;
      float turn_3 = tangent_3*tangent_4;
      float turn_4 = tangent_1*tangent_4;
      float new_1 = choose(smaller(smaller(smaller(turn_1,turn_2),turn_3),turn_4) > 0.0f,0.0f,1.0f);
      reduced0 = larger(reduced0, new_1);
    }
    folds[0][0][first_row + y] = reduced0;
  }
}
