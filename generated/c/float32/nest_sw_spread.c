/* The parent's water, in the margin.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_spread)
{
  FIELD(float, bed, 0);
  FIELD(float, profiles, 1);
  FIELD(float, state, 2);
  const float dry_depth = reals[slot[0]];
  const int last_column = ints[slot[1]];
  const int last_row = ints[slot[2]];
  const float per_ratio = reals[slot[3]];
  const int ratio = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    int cell_1 = ismaller(quotient_1,last_row);
    int place_2 = y - cell_1*ratio;
    float face_2 = -1.0f + 2.0f*per_ratio*to_real(place_2);
    float centre_2 = face_2 + per_ratio;
    float new_1 = 0.0f;
    ROW(profiles_row0, profiles[0][cell_1][0]);
    ROW(bed_row0, bed[0][y][x_0]);
    ROW(profiles_row1, profiles[2][cell_1][0]);
    ROW(profiles_row2, profiles[3][cell_1][0]);
    ROW(profiles_row3, profiles[1][cell_1][0]);
    ROW(profiles_row4, profiles[14][cell_1][0]);
    ROW(profiles_row5, profiles[5][cell_1][0]);
    ROW(profiles_row6, profiles[6][cell_1][0]);
    ROW(profiles_row7, profiles[4][cell_1][0]);
    ROW(profiles_row8, profiles[8][cell_1][0]);
    ROW(profiles_row9, profiles[9][cell_1][0]);
    ROW(profiles_row10, profiles[7][cell_1][0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[3][y][x_0]);
    ROW(state_row2, state[1][y][x_0]);
    ROW(state_row3, state[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int quotient_2 = quotient(x + x_0,ratio);
      int cell_2 = ismaller(quotient_2,last_column);
      float profiles_1 = profiles_row0[cell_2];
      float most_1 = 2.0f*profiles_1;
      float bed_1 = bed_row0[x];
      float profiles_2 = profiles_row1[cell_2];
      int place_1 = x - cell_2*ratio + x_0;
      float face_1 = -1.0f + 2.0f*per_ratio*to_real(place_1);
      float centre_1 = face_1 + per_ratio;
      float profiles_3 = profiles_row2[cell_2];
      float profiles_4 = profiles_row3[cell_2];
      float there_1 = centre_1*profiles_2 + centre_2*profiles_3 + profiles_4;
      float wanted_1 = -bed_1 + there_1;
      float held_1 = smaller(most_1,wanted_1);
      float chosen_1 = choose(profiles_1 > dry_depth,larger(0.0f,held_1),profiles_1);
      float profiles_5 = profiles_row4[cell_2];
      float height_1 = larger(chosen_1,-bed_1 + profiles_5);
      float moving_1 = larger(larger(height_1,dry_depth),0.5f*profiles_1);
      float profiles_6 = profiles_row5[cell_2];
      float profiles_7 = profiles_row6[cell_2];
      float profiles_8 = profiles_row7[cell_2];
      float there_2 = centre_1*profiles_6 + centre_2*profiles_7 + profiles_8;
      float new_2 = there_2*larger(height_1,dry_depth)/moving_1;
      float profiles_9 = profiles_row8[cell_2];
      float profiles_10 = profiles_row9[cell_2];
      float profiles_11 = profiles_row10[cell_2];
      float there_3 = centre_1*profiles_9 + centre_2*profiles_10 + profiles_11;
      float new_3 = there_3*larger(height_1,dry_depth)/moving_1;
      state_row0[x] = height_1;
      state_row1[x] = new_1;
      state_row2[x] = new_2;
      state_row3[x] = new_3;
    }
  }
}
