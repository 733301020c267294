/* Add a chunk of modes to a chunk of their combinations.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_rotate)
{
  FIELD(real, modes, 0);
  FIELD(real, rotated, 1);
  FIELD(real, rotation, 2);
  const int first = ints[slot[0]];
  const real keep = reals[slot[1]];
  const int second = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real rotation_1 = rotation[0][first][second];
    real rotation_2 = rotation[0][first + 1][second];
    real rotation_3 = rotation[0][first + 2][second];
    real rotation_4 = rotation[0][first + 3][second];
    real rotation_5 = rotation[0][first][second + 1];
    real rotation_6 = rotation[0][first + 1][second + 1];
    real rotation_7 = rotation[0][first + 2][second + 1];
    real rotation_8 = rotation[0][first + 3][second + 1];
    real rotation_9 = rotation[0][first][second + 2];
    real rotation_10 = rotation[0][first + 1][second + 2];
    real rotation_11 = rotation[0][first + 2][second + 2];
    real rotation_12 = rotation[0][first + 3][second + 2];
    real rotation_13 = rotation[0][first][second + 3];
    real rotation_14 = rotation[0][first + 1][second + 3];
    real rotation_15 = rotation[0][first + 2][second + 3];
    real rotation_16 = rotation[0][first + 3][second + 3];
    ROW(modes_row0, modes[0][y][x_0]);
    ROW(modes_row1, modes[2][y][x_0]);
    ROW(modes_row2, modes[4][y][x_0]);
    ROW(modes_row3, modes[6][y][x_0]);
    ROW(rotated_row0, rotated[0][y][x_0]);
    ROW(modes_row4, modes[1][y][x_0]);
    ROW(modes_row5, modes[3][y][x_0]);
    ROW(modes_row6, modes[5][y][x_0]);
    ROW(modes_row7, modes[7][y][x_0]);
    ROW(rotated_row1, rotated[1][y][x_0]);
    ROW(rotated_row2, rotated[2][y][x_0]);
    ROW(rotated_row3, rotated[3][y][x_0]);
    ROW(rotated_row4, rotated[4][y][x_0]);
    ROW(rotated_row5, rotated[5][y][x_0]);
    ROW(rotated_row6, rotated[6][y][x_0]);
    ROW(rotated_row7, rotated[7][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real modes_1 = modes_row0[x];
      real modes_2 = modes_row1[x];
      real modes_3 = modes_row2[x];
      real modes_4 = modes_row3[x];
      real rotated_1 = rotated_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),rotated_1,REAL(0.0));
      real new_1 = chosen_1 + modes_1*rotation_1 + modes_2*rotation_2 + modes_3*rotation_3 + modes_4*rotation_4;
      real modes_5 = modes_row4[x];
      real modes_6 = modes_row5[x];
      real modes_7 = modes_row6[x];
      real modes_8 = modes_row7[x];
      real rotated_2 = rotated_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),rotated_2,REAL(0.0));
      real new_2 = chosen_2 + modes_5*rotation_1 + modes_6*rotation_2 + modes_7*rotation_3 + modes_8*rotation_4;
      real rotated_3 = rotated_row2[x];
      real chosen_3 = choose(keep > REAL(0.0),rotated_3,REAL(0.0));
      real new_3 = chosen_3 + modes_1*rotation_5 + modes_2*rotation_6 + modes_3*rotation_7 + modes_4*rotation_8;
      real rotated_4 = rotated_row3[x];
      real chosen_4 = choose(keep > REAL(0.0),rotated_4,REAL(0.0));
      real new_4 = chosen_4 + modes_5*rotation_5 + modes_6*rotation_6 + modes_7*rotation_7 + modes_8*rotation_8;
      real rotated_5 = rotated_row4[x];
      real chosen_5 = choose(keep > REAL(0.0),rotated_5,REAL(0.0));
      real new_5 = chosen_5 + modes_1*rotation_9 + modes_2*rotation_10 + modes_3*rotation_11 + modes_4*rotation_12;
      real rotated_6 = rotated_row5[x];
      real chosen_6 = choose(keep > REAL(0.0),rotated_6,REAL(0.0));
      real new_6 = chosen_6 + modes_5*rotation_9 + modes_6*rotation_10 + modes_7*rotation_11 + modes_8*rotation_12;
      real rotated_7 = rotated_row6[x];
      real chosen_7 = choose(keep > REAL(0.0),rotated_7,REAL(0.0));
      real new_7 = chosen_7 + modes_1*rotation_13 + modes_2*rotation_14 + modes_3*rotation_15 + modes_4*rotation_16;
      real rotated_8 = rotated_row7[x];
      real chosen_8 = choose(keep > REAL(0.0),rotated_8,REAL(0.0));
      real new_8 = chosen_8 + modes_5*rotation_13 + modes_6*rotation_14 + modes_7*rotation_15 + modes_8*rotation_16;
      rotated_row0[x] = new_1;
      rotated_row1[x] = new_2;
      rotated_row2[x] = new_3;
      rotated_row3[x] = new_4;
      rotated_row4[x] = new_5;
      rotated_row5[x] = new_6;
      rotated_row6[x] = new_7;
      rotated_row7[x] = new_8;
    }
  }
}
