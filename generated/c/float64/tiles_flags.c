/* Which sweeps visit each tile.
   Written by `lugen generate`; do not edit. */
KERNEL(tiles_flags)
{
  FIELD(real, classes, 0);
  FIELD(real, earlier_classes, 1);
  FIELD(int, flags, 2);
  FIELD(real, rates, 3);
  FIELD(real, resting_rates, 4);
  const int first_rate = ints[slot[0]];
  const real per_cfl = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? rates[0][0][first_rate + y] : 0;
    ROW(classes_row0, classes[0][y][x_0]);
    ROW(classes_row1, classes[0][y - 1][x_0]);
    ROW(classes_row2, classes[0][y + 1][x_0]);
    ROW(earlier_classes_row0, earlier_classes[0][y][x_0]);
    ROW(earlier_classes_row1, earlier_classes[0][y + 1][x_0]);
    ROW(earlier_classes_row2, earlier_classes[0][y - 1][x_0]);
    ROW(resting_rates_row0, resting_rates[0][y][x_0]);
    ROW(flags_row0, flags[0][y][x_0]);
    ROW(flags_row1, flags[1][y][x_0]);
    ROW(flags_row2, flags[2][y][x_0]);
    ROW(flags_row3, flags[3][y][x_0]);
    ROW(flags_row4, flags[4][y][x_0]);
    ROW(flags_row5, flags[5][y][x_0]);
    ROW(flags_row6, flags[6][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real classes_1 = classes_row0[x];
      int chosen_1 = ichoose(classes_1 > REAL(0.0),1,0);
      int chosen_2 = ichoose(classes_1 > REAL(1.0),1,0);
      real classes_2 = classes_row0[x + 1];
      real classes_3 = classes_row1[x + 1];
      real classes_4 = classes_row1[x];
      real classes_5 = classes_row0[x - 1];
      real classes_6 = classes_row2[x + 1];
      real classes_7 = classes_row2[x];
      real classes_8 = classes_row1[x - 1];
      real classes_9 = classes_row2[x - 1];
      int chosen_3 = ichoose(larger(larger(larger(larger(larger(larger(larger(larger(classes_2,classes_3),classes_4),classes_5),classes_6),classes_7),classes_8),classes_9),classes_1) > REAL(1.0),1,0);
      int chosen_4 = ichoose(magnitude(-REAL(1.0) + classes_1) < REAL(0.5),1,0);
      real gap_1 = magnitude(-REAL(1.0) + classes_3);
      real gap_2 = magnitude(-REAL(1.0) + classes_9);
      real gap_3 = magnitude(-REAL(1.0) + classes_4);
      real gap_4 = magnitude(-REAL(1.0) + classes_7);
      real gap_5 = magnitude(-REAL(1.0) + classes_2);
      real gap_6 = magnitude(-REAL(1.0) + classes_8);
      real gap_7 = magnitude(-REAL(1.0) + classes_5);
      real gap_8 = magnitude(-REAL(1.0) + classes_6);
      real gap_9 = magnitude(-REAL(1.0) + classes_1);
      int chosen_5 = ichoose(smaller(smaller(smaller(smaller(smaller(smaller(smaller(smaller(gap_1,gap_2),gap_3),gap_4),gap_5),gap_6),gap_7),gap_8),gap_9) < REAL(0.5),1,0);
      real earlier_classes_1 = earlier_classes_row0[x];
      real earlier_classes_2 = earlier_classes_row1[x];
      real change_1 = classes_7 - earlier_classes_2;
      real earlier_classes_3 = earlier_classes_row0[x + 1];
      real change_2 = classes_2 - earlier_classes_3;
      real earlier_classes_4 = earlier_classes_row2[x + 1];
      real change_3 = classes_3 - earlier_classes_4;
      real change_4 = classes_1 - earlier_classes_1;
      real earlier_classes_5 = earlier_classes_row1[x + 1];
      real change_5 = classes_6 - earlier_classes_5;
      real earlier_classes_6 = earlier_classes_row2[x];
      real change_6 = classes_4 - earlier_classes_6;
      real earlier_classes_7 = earlier_classes_row2[x - 1];
      real change_7 = classes_8 - earlier_classes_7;
      real earlier_classes_8 = earlier_classes_row1[x - 1];
      real change_8 = classes_9 - earlier_classes_8;
      real earlier_classes_9 = earlier_classes_row0[x - 1];
      real change_9 = classes_5 - earlier_classes_9;
      real nearby_1 = larger(larger(larger(larger(larger(larger(larger(larger(change_1,change_2),change_3),change_4),change_5),change_6),change_7),change_8),change_9);
      real chosen_6 = choose(classes_1 > REAL(1.0),nearby_1,classes_1 - earlier_classes_1);
      int chosen_7 = ichoose(chosen_6 > REAL(0.0),1,0);
      int chosen_8 = ichoose(nearby_1 > REAL(0.0),1,0);
      real resting_rates_1 = resting_rates_row0[x];
      real chosen_9 = choose(classes_1 < REAL(1.0),per_cfl*resting_rates_1,REAL(0.0));
      flags_row0[x] = chosen_1;
      flags_row1[x] = chosen_2;
      flags_row2[x] = chosen_3;
      flags_row3[x] = chosen_4;
      flags_row4[x] = chosen_5;
      flags_row5[x] = chosen_7;
      flags_row6[x] = chosen_8;
      reduced0 = larger(reduced0, chosen_9);
    }
    rates[0][0][first_rate + y] = reduced0;
  }
}
