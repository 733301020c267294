/* Add a chunk of modes to a chunk of their combinations.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_rotate)
{
  FIELD(float, modes, 0);
  FIELD(float, rotated, 1);
  FIELD(float, rotation, 2);
  const int first = ints[slot[0]];
  const float keep = reals[slot[1]];
  const int second = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float rotation_1 = rotation[0][first][second];
    float rotation_2 = rotation[0][first + 1][second];
    float rotation_3 = rotation[0][first + 2][second];
    float rotation_4 = rotation[0][first + 3][second];
    float rotation_5 = rotation[0][first][second + 1];
    float rotation_6 = rotation[0][first + 1][second + 1];
    float rotation_7 = rotation[0][first + 2][second + 1];
    float rotation_8 = rotation[0][first + 3][second + 1];
    float rotation_9 = rotation[0][first][second + 2];
    float rotation_10 = rotation[0][first + 1][second + 2];
    float rotation_11 = rotation[0][first + 2][second + 2];
    float rotation_12 = rotation[0][first + 3][second + 2];
    float rotation_13 = rotation[0][first][second + 3];
    float rotation_14 = rotation[0][first + 1][second + 3];
    float rotation_15 = rotation[0][first + 2][second + 3];
    float rotation_16 = rotation[0][first + 3][second + 3];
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
      float modes_1 = modes_row0[x];
      float modes_2 = modes_row1[x];
      float modes_3 = modes_row2[x];
      float modes_4 = modes_row3[x];
      float rotated_1 = rotated_row0[x];
      float chosen_1 = choose(keep > 0.0f,rotated_1,0.0f);
      float new_1 = chosen_1 + modes_1*rotation_1 + modes_2*rotation_2 + modes_3*rotation_3 + modes_4*rotation_4;
      float modes_5 = modes_row4[x];
      float modes_6 = modes_row5[x];
      float modes_7 = modes_row6[x];
      float modes_8 = modes_row7[x];
      float rotated_2 = rotated_row1[x];
      float chosen_2 = choose(keep > 0.0f,rotated_2,0.0f);
      float new_2 = chosen_2 + modes_5*rotation_1 + modes_6*rotation_2 + modes_7*rotation_3 + modes_8*rotation_4;
      float rotated_3 = rotated_row2[x];
      float chosen_3 = choose(keep > 0.0f,rotated_3,0.0f);
      float new_3 = chosen_3 + modes_1*rotation_5 + modes_2*rotation_6 + modes_3*rotation_7 + modes_4*rotation_8;
      float rotated_4 = rotated_row3[x];
      float chosen_4 = choose(keep > 0.0f,rotated_4,0.0f);
      float new_4 = chosen_4 + modes_5*rotation_5 + modes_6*rotation_6 + modes_7*rotation_7 + modes_8*rotation_8;
      float rotated_5 = rotated_row4[x];
      float chosen_5 = choose(keep > 0.0f,rotated_5,0.0f);
      float new_5 = chosen_5 + modes_1*rotation_9 + modes_2*rotation_10 + modes_3*rotation_11 + modes_4*rotation_12;
      float rotated_6 = rotated_row5[x];
      float chosen_6 = choose(keep > 0.0f,rotated_6,0.0f);
      float new_6 = chosen_6 + modes_5*rotation_9 + modes_6*rotation_10 + modes_7*rotation_11 + modes_8*rotation_12;
      float rotated_7 = rotated_row6[x];
      float chosen_7 = choose(keep > 0.0f,rotated_7,0.0f);
      float new_7 = chosen_7 + modes_1*rotation_13 + modes_2*rotation_14 + modes_3*rotation_15 + modes_4*rotation_16;
      float rotated_8 = rotated_row7[x];
      float chosen_8 = choose(keep > 0.0f,rotated_8,0.0f);
      float new_8 = chosen_8 + modes_5*rotation_13 + modes_6*rotation_14 + modes_7*rotation_15 + modes_8*rotation_16;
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
