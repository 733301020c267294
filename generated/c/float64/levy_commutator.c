/* The displacement that the areas cause.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_commutator)
{
  FIELD(double, areas, 0);
  FIELD(double, commutator, 1);
  FIELD(double, mode_slopes, 2);
  FIELD(double, modes, 3);
  const int first = ints[slot[0]];
  const double keep = reals[slot[1]];
  const int second = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double areas_1 = areas[0][first][second];
    double areas_2 = areas[0][first + 1][second];
    double areas_3 = areas[0][first + 2][second];
    double areas_4 = areas[0][first + 3][second];
    double areas_5 = areas[0][first][second + 1];
    double areas_6 = areas[0][first + 1][second + 1];
    double areas_7 = areas[0][first + 2][second + 1];
    double areas_8 = areas[0][first + 3][second + 1];
    double areas_9 = areas[0][first][second + 2];
    double areas_10 = areas[0][first + 1][second + 2];
    double areas_11 = areas[0][first + 2][second + 2];
    double areas_12 = areas[0][first + 3][second + 2];
    double areas_13 = areas[0][first][second + 3];
    double areas_14 = areas[0][first + 1][second + 3];
    double areas_15 = areas[0][first + 2][second + 3];
    double areas_16 = areas[0][first + 3][second + 3];
    ROW(mode_slopes_row0, mode_slopes[0][y][x_0]);
    ROW(modes_row0, modes[0][y][x_0]);
    ROW(modes_row1, modes[2][y][x_0]);
    ROW(modes_row2, modes[4][y][x_0]);
    ROW(modes_row3, modes[6][y][x_0]);
    ROW(mode_slopes_row1, mode_slopes[2][y][x_0]);
    ROW(modes_row4, modes[1][y][x_0]);
    ROW(modes_row5, modes[3][y][x_0]);
    ROW(modes_row6, modes[5][y][x_0]);
    ROW(modes_row7, modes[7][y][x_0]);
    ROW(mode_slopes_row2, mode_slopes[4][y][x_0]);
    ROW(mode_slopes_row3, mode_slopes[6][y][x_0]);
    ROW(mode_slopes_row4, mode_slopes[8][y][x_0]);
    ROW(mode_slopes_row5, mode_slopes[10][y][x_0]);
    ROW(mode_slopes_row6, mode_slopes[12][y][x_0]);
    ROW(mode_slopes_row7, mode_slopes[14][y][x_0]);
    ROW(commutator_row0, commutator[0][y][x_0]);
    ROW(mode_slopes_row8, mode_slopes[1][y][x_0]);
    ROW(mode_slopes_row9, mode_slopes[3][y][x_0]);
    ROW(mode_slopes_row10, mode_slopes[5][y][x_0]);
    ROW(mode_slopes_row11, mode_slopes[7][y][x_0]);
    ROW(mode_slopes_row12, mode_slopes[9][y][x_0]);
    ROW(mode_slopes_row13, mode_slopes[11][y][x_0]);
    ROW(mode_slopes_row14, mode_slopes[13][y][x_0]);
    ROW(mode_slopes_row15, mode_slopes[15][y][x_0]);
    ROW(commutator_row1, commutator[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double mode_slopes_1 = mode_slopes_row0[x];
      double modes_1 = modes_row0[x];
      double modes_2 = modes_row1[x];
      double modes_3 = modes_row2[x];
      double modes_4 = modes_row3[x];
      double carrier_1 = areas_1*modes_1 + areas_2*modes_2 + areas_3*modes_3 + areas_4*modes_4;
      double mode_slopes_2 = mode_slopes_row1[x];
      double modes_5 = modes_row4[x];
      double modes_6 = modes_row5[x];
      double modes_7 = modes_row6[x];
      double modes_8 = modes_row7[x];
      double carrier_2 = areas_1*modes_5 + areas_2*modes_6 + areas_3*modes_7 + areas_4*modes_8;
      double mode_slopes_3 = mode_slopes_row2[x];
      double carrier_3 = areas_5*modes_1 + areas_6*modes_2 + areas_7*modes_3 + areas_8*modes_4;
      double mode_slopes_4 = mode_slopes_row3[x];
      double carrier_4 = areas_5*modes_5 + areas_6*modes_6 + areas_7*modes_7 + areas_8*modes_8;
      double mode_slopes_5 = mode_slopes_row4[x];
      double carrier_5 = areas_10*modes_2 + areas_11*modes_3 + areas_12*modes_4 + areas_9*modes_1;
      double mode_slopes_6 = mode_slopes_row5[x];
      double carrier_6 = areas_10*modes_6 + areas_11*modes_7 + areas_12*modes_8 + areas_9*modes_5;
      double mode_slopes_7 = mode_slopes_row6[x];
      double carrier_7 = areas_13*modes_1 + areas_14*modes_2 + areas_15*modes_3 + areas_16*modes_4;
      double mode_slopes_8 = mode_slopes_row7[x];
      double carrier_8 = areas_13*modes_5 + areas_14*modes_6 + areas_15*modes_7 + areas_16*modes_8;
      double commutator_1 = commutator_row0[x];
      double chosen_1 = choose(keep > 0.0,commutator_1,0.0);
      double new_1 = carrier_1*mode_slopes_1 + carrier_2*mode_slopes_2 + carrier_3*mode_slopes_3 + carrier_4*mode_slopes_4 + carrier_5*mode_slopes_5 + carrier_6*mode_slopes_6 + carrier_7*mode_slopes_7 + carrier_8*mode_slopes_8 + chosen_1;
      double mode_slopes_9 = mode_slopes_row8[x];
      double mode_slopes_10 = mode_slopes_row9[x];
      double mode_slopes_11 = mode_slopes_row10[x];
      double mode_slopes_12 = mode_slopes_row11[x];
      double mode_slopes_13 = mode_slopes_row12[x];
      double mode_slopes_14 = mode_slopes_row13[x];
      double mode_slopes_15 = mode_slopes_row14[x];
      double mode_slopes_16 = mode_slopes_row15[x];
      double commutator_2 = commutator_row1[x];
      double chosen_2 = choose(keep > 0.0,commutator_2,0.0);
      double new_2 = carrier_1*mode_slopes_9 + carrier_2*mode_slopes_10 + carrier_3*mode_slopes_11 + carrier_4*mode_slopes_12 + carrier_5*mode_slopes_13 + carrier_6*mode_slopes_14 + carrier_7*mode_slopes_15 + carrier_8*mode_slopes_16 + chosen_2;
      commutator_row0[x] = new_1;
      commutator_row1[x] = new_2;
    }
  }
}
