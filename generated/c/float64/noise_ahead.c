/* Add a chunk of modes to the noise of those steps.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_ahead)
{
  FIELD(real, ahead, 0);
  FIELD(real, modes, 1);
  FIELD(real, weights_ahead, 2);
  const int first = ints[slot[0]];
  const real keep = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real weights_ahead_1 = weights_ahead[0][0][first];
    real weights_ahead_2 = weights_ahead[0][0][first + 1];
    real weights_ahead_3 = weights_ahead[0][0][first + 2];
    real weights_ahead_4 = weights_ahead[0][0][first + 3];
    real weights_ahead_5 = weights_ahead[0][1][first];
    real weights_ahead_6 = weights_ahead[0][1][first + 1];
    real weights_ahead_7 = weights_ahead[0][1][first + 2];
    real weights_ahead_8 = weights_ahead[0][1][first + 3];
    real weights_ahead_9 = weights_ahead[0][2][first];
    real weights_ahead_10 = weights_ahead[0][2][first + 1];
    real weights_ahead_11 = weights_ahead[0][2][first + 2];
    real weights_ahead_12 = weights_ahead[0][2][first + 3];
    real weights_ahead_13 = weights_ahead[0][3][first];
    real weights_ahead_14 = weights_ahead[0][3][first + 1];
    real weights_ahead_15 = weights_ahead[0][3][first + 2];
    real weights_ahead_16 = weights_ahead[0][3][first + 3];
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
      real modes_1 = modes_row0[x];
      real modes_2 = modes_row1[x];
      real modes_3 = modes_row2[x];
      real modes_4 = modes_row3[x];
      real ahead_1 = ahead_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),ahead_1,REAL(0.0));
      real new_1 = chosen_1 + modes_1*weights_ahead_1 + modes_2*weights_ahead_2 + modes_3*weights_ahead_3 + modes_4*weights_ahead_4;
      real modes_5 = modes_row4[x];
      real modes_6 = modes_row5[x];
      real modes_7 = modes_row6[x];
      real modes_8 = modes_row7[x];
      real ahead_2 = ahead_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),ahead_2,REAL(0.0));
      real new_2 = chosen_2 + modes_5*weights_ahead_1 + modes_6*weights_ahead_2 + modes_7*weights_ahead_3 + modes_8*weights_ahead_4;
      real ahead_3 = ahead_row2[x];
      real chosen_3 = choose(keep > REAL(0.0),ahead_3,REAL(0.0));
      real new_3 = chosen_3 + modes_1*weights_ahead_5 + modes_2*weights_ahead_6 + modes_3*weights_ahead_7 + modes_4*weights_ahead_8;
      real ahead_4 = ahead_row3[x];
      real chosen_4 = choose(keep > REAL(0.0),ahead_4,REAL(0.0));
      real new_4 = chosen_4 + modes_5*weights_ahead_5 + modes_6*weights_ahead_6 + modes_7*weights_ahead_7 + modes_8*weights_ahead_8;
      real ahead_5 = ahead_row4[x];
      real chosen_5 = choose(keep > REAL(0.0),ahead_5,REAL(0.0));
      real new_5 = chosen_5 + modes_1*weights_ahead_9 + modes_2*weights_ahead_10 + modes_3*weights_ahead_11 + modes_4*weights_ahead_12;
      real ahead_6 = ahead_row5[x];
      real chosen_6 = choose(keep > REAL(0.0),ahead_6,REAL(0.0));
      real new_6 = chosen_6 + modes_5*weights_ahead_9 + modes_6*weights_ahead_10 + modes_7*weights_ahead_11 + modes_8*weights_ahead_12;
      real ahead_7 = ahead_row6[x];
      real chosen_7 = choose(keep > REAL(0.0),ahead_7,REAL(0.0));
      real new_7 = chosen_7 + modes_1*weights_ahead_13 + modes_2*weights_ahead_14 + modes_3*weights_ahead_15 + modes_4*weights_ahead_16;
      real ahead_8 = ahead_row7[x];
      real chosen_8 = choose(keep > REAL(0.0),ahead_8,REAL(0.0));
      real new_8 = chosen_8 + modes_5*weights_ahead_13 + modes_6*weights_ahead_14 + modes_7*weights_ahead_15 + modes_8*weights_ahead_16;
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
