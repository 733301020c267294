/* Add a chunk of modes to the noise of those steps.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_ahead)
{
  FIELD(double, ahead, 0);
  FIELD(double, modes, 1);
  FIELD(double, weights_ahead, 2);
  const int first = ints[slot[0]];
  const double keep = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double weights_ahead_1 = weights_ahead[0][0][first];
    double weights_ahead_2 = weights_ahead[0][0][first + 1];
    double weights_ahead_3 = weights_ahead[0][0][first + 2];
    double weights_ahead_4 = weights_ahead[0][0][first + 3];
    double weights_ahead_5 = weights_ahead[0][1][first];
    double weights_ahead_6 = weights_ahead[0][1][first + 1];
    double weights_ahead_7 = weights_ahead[0][1][first + 2];
    double weights_ahead_8 = weights_ahead[0][1][first + 3];
    double weights_ahead_9 = weights_ahead[0][2][first];
    double weights_ahead_10 = weights_ahead[0][2][first + 1];
    double weights_ahead_11 = weights_ahead[0][2][first + 2];
    double weights_ahead_12 = weights_ahead[0][2][first + 3];
    double weights_ahead_13 = weights_ahead[0][3][first];
    double weights_ahead_14 = weights_ahead[0][3][first + 1];
    double weights_ahead_15 = weights_ahead[0][3][first + 2];
    double weights_ahead_16 = weights_ahead[0][3][first + 3];
    ROW(modes_row0, modes[0][y][x_0]);
    ROW(modes_row1, modes[2][y][x_0]);
    ROW(modes_row2, modes[4][y][x_0]);
    ROW(modes_row3, modes[6][y][x_0]);
    ROW(ahead_row0, ahead[0][y][x_0]);
    ROW(modes_row4, modes[1][y][x_0]);
    ROW(modes_row5, modes[3][y][x_0]);
    ROW(modes_row6, modes[5][y][x_0]);
    ROW(modes_row7, modes[7][y][x_0]);
    ROW(ahead_row1, ahead[1][y][x_0]);
    ROW(ahead_row2, ahead[2][y][x_0]);
    ROW(ahead_row3, ahead[3][y][x_0]);
    ROW(ahead_row4, ahead[4][y][x_0]);
    ROW(ahead_row5, ahead[5][y][x_0]);
    ROW(ahead_row6, ahead[6][y][x_0]);
    ROW(ahead_row7, ahead[7][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double modes_1 = modes_row0[x];
      double modes_2 = modes_row1[x];
      double modes_3 = modes_row2[x];
      double modes_4 = modes_row3[x];
      double ahead_1 = ahead_row0[x];
      double chosen_1 = choose(keep > 0.0,ahead_1,0.0);
      double new_1 = chosen_1 + modes_1*weights_ahead_1 + modes_2*weights_ahead_2 + modes_3*weights_ahead_3 + modes_4*weights_ahead_4;
      double modes_5 = modes_row4[x];
      double modes_6 = modes_row5[x];
      double modes_7 = modes_row6[x];
      double modes_8 = modes_row7[x];
      double ahead_2 = ahead_row1[x];
      double chosen_2 = choose(keep > 0.0,ahead_2,0.0);
      double new_2 = chosen_2 + modes_5*weights_ahead_1 + modes_6*weights_ahead_2 + modes_7*weights_ahead_3 + modes_8*weights_ahead_4;
      double ahead_3 = ahead_row2[x];
      double chosen_3 = choose(keep > 0.0,ahead_3,0.0);
      double new_3 = chosen_3 + modes_1*weights_ahead_5 + modes_2*weights_ahead_6 + modes_3*weights_ahead_7 + modes_4*weights_ahead_8;
      double ahead_4 = ahead_row3[x];
      double chosen_4 = choose(keep > 0.0,ahead_4,0.0);
      double new_4 = chosen_4 + modes_5*weights_ahead_5 + modes_6*weights_ahead_6 + modes_7*weights_ahead_7 + modes_8*weights_ahead_8;
      double ahead_5 = ahead_row4[x];
      double chosen_5 = choose(keep > 0.0,ahead_5,0.0);
      double new_5 = chosen_5 + modes_1*weights_ahead_9 + modes_2*weights_ahead_10 + modes_3*weights_ahead_11 + modes_4*weights_ahead_12;
      double ahead_6 = ahead_row5[x];
      double chosen_6 = choose(keep > 0.0,ahead_6,0.0);
      double new_6 = chosen_6 + modes_5*weights_ahead_9 + modes_6*weights_ahead_10 + modes_7*weights_ahead_11 + modes_8*weights_ahead_12;
      double ahead_7 = ahead_row6[x];
      double chosen_7 = choose(keep > 0.0,ahead_7,0.0);
      double new_7 = chosen_7 + modes_1*weights_ahead_13 + modes_2*weights_ahead_14 + modes_3*weights_ahead_15 + modes_4*weights_ahead_16;
      double ahead_8 = ahead_row7[x];
      double chosen_8 = choose(keep > 0.0,ahead_8,0.0);
      double new_8 = chosen_8 + modes_5*weights_ahead_13 + modes_6*weights_ahead_14 + modes_7*weights_ahead_15 + modes_8*weights_ahead_16;
      ahead_row0[x] = new_1;
      ahead_row1[x] = new_2;
      ahead_row2[x] = new_3;
      ahead_row3[x] = new_4;
      ahead_row4[x] = new_5;
      ahead_row5[x] = new_6;
      ahead_row6[x] = new_7;
      ahead_row7[x] = new_8;
    }
  }
}
