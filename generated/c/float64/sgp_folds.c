/* Look for folded cells.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_folds)
{
  FIELD(double, folds, 0);
  FIELD(double, shifts, 1);
  const double dx = reals[slot[0]];
  const double dy = reals[slot[1]];
  const int first_row = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double reduced0 = GOING_ON ? folds[0][0][first_row + y] : 0;
    ROW(shifts_row0, shifts[0][y + 1][x_0]);
    ROW(shifts_row1, shifts[1][y][x_0]);
    ROW(shifts_row2, shifts[1][y + 1][x_0]);
    ROW(shifts_row3, shifts[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double shifts_1 = shifts_row0[x];
      double shifts_2 = shifts_row0[x + 1];
      double forward_1 = -shifts_1 + shifts_2;
      double tangent_1 = dx + forward_1;
      double shifts_3 = shifts_row1[x + 1];
      double shifts_4 = shifts_row2[x + 1];
      double forward_2 = -shifts_3 + shifts_4;
      double tangent_2 = dy + forward_2;
      double shifts_5 = shifts_row3[x + 1];
      double forward_3 = shifts_2 - shifts_5;
      double shifts_6 = shifts_row2[x];
      double forward_4 = shifts_4 - shifts_6;
      double turn_1 = -forward_3*forward_4 + tangent_1*tangent_2;
      double shifts_7 = shifts_row3[x];
      double forward_5 = shifts_5 - shifts_7;
      double tangent_3 = dx + forward_5;
      double shifts_8 = shifts_row1[x];
      double forward_6 = shifts_3 - shifts_8;
      double turn_2 = -forward_3*forward_6 + tangent_2*tangent_3;
      double forward_7 = shifts_6 - shifts_8;
      double tangent_4 = dy + forward_7;
      double forward_8 = shifts_1 - shifts_7;
      double turn_3 = -forward_4*forward_8 + tangent_1*tangent_4;
      double turn_4 = -forward_6*forward_8 + tangent_3*tangent_4;
      double new_1 = choose(smaller(smaller(smaller(turn_1,turn_2),turn_3),turn_4) > 0.0,0.0,1.0);
      reduced0 = larger(reduced0, new_1);
    }
    folds[0][0][first_row + y] = reduced0;
  }
}
