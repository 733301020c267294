/* Look for folded cells.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_folds)
{
  FIELD(real, folds, 0);
  FIELD(real, shifts, 1);
  const real dx = reals[slot[0]];
  const real dy = reals[slot[1]];
  const int first_row = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? folds[0][0][first_row + y] : 0;
    ROW(shifts_row0, shifts[0][y + 1][x_0]);
    ROW(shifts_row1, shifts[1][y][x_0]);
    ROW(shifts_row2, shifts[1][y + 1][x_0]);
    ROW(shifts_row3, shifts[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real shifts_1 = shifts_row0[x];
      real shifts_2 = shifts_row0[x + 1];
      real forward_1 = -shifts_1 + shifts_2;
      real tangent_1 = dx + forward_1;
      real shifts_3 = shifts_row1[x + 1];
      real shifts_4 = shifts_row2[x + 1];
      real forward_2 = -shifts_3 + shifts_4;
      real tangent_2 = dy + forward_2;
      real shifts_5 = shifts_row3[x + 1];
      real forward_3 = shifts_2 - shifts_5;
      real shifts_6 = shifts_row2[x];
      real forward_4 = shifts_4 - shifts_6;
      real turn_1 = -forward_3*forward_4 + tangent_1*tangent_2;
      real shifts_7 = shifts_row3[x];
      real forward_5 = shifts_5 - shifts_7;
      real tangent_3 = dx + forward_5;
      real shifts_8 = shifts_row1[x];
      real forward_6 = shifts_3 - shifts_8;
      real turn_2 = -forward_3*forward_6 + tangent_2*tangent_3;
      real forward_7 = shifts_6 - shifts_8;
      real tangent_4 = dy + forward_7;
      real forward_8 = shifts_1 - shifts_7;
      real turn_3 = -forward_4*forward_8 + tangent_1*tangent_4;
      real turn_4 = -forward_6*forward_8 + tangent_3*tangent_4;
      real new_1 = choose(smaller(smaller(smaller(turn_1,turn_2),turn_3),turn_4) > REAL(0.0),REAL(0.0),REAL(1.0));
      reduced0 = larger(reduced0, new_1);
    }
    folds[0][0][first_row + y] = reduced0;
  }
}
