/* The parent's water, in the margin.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_spread)
{
  FIELD(float, profiles, 0);
  FIELD(float, rest_depth, 1);
  FIELD(float, rest_level, 2);
  FIELD(float, state, 3);
  const float dry_depth = reals[slot[0]];
  const int east = ints[slot[1]];
  const int last_column = ints[slot[2]];
  const int last_row = ints[slot[3]];
  const int north = ints[slot[4]];
  const float per_ratio = reals[slot[5]];
  const int ratio = ints[slot[6]];
  const int south = ints[slot[7]];
  const int west = ints[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    int cell_1 = ismaller(quotient_1,last_row);
    int place_2 = y - cell_1*ratio;
    float face_2 = -1.0f + 2.0f*per_ratio*to_real(place_2);
    float centre_2 = face_2 + per_ratio;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(profiles_row0, profiles[0][cell_1][0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(profiles_row1, profiles[2][cell_1][0]);
    ROW(profiles_row2, profiles[3][cell_1][0]);
    ROW(profiles_row3, profiles[1][cell_1][0]);
    ROW(profiles_row4, profiles[5][cell_1][0]);
    ROW(profiles_row5, profiles[6][cell_1][0]);
    ROW(profiles_row6, profiles[4][cell_1][0]);
    ROW(profiles_row7, profiles[10][cell_1][0]);
    ROW(profiles_row8, profiles[11][cell_1][0]);
    ROW(state_row0, state[1][y][x_0]);
    ROW(profiles_row9, profiles[8][cell_1][0]);
    ROW(profiles_row10, profiles[9][cell_1][0]);
    ROW(profiles_row11, profiles[7][cell_1][0]);
    ROW(profiles_row12, profiles[12][cell_1][0]);
    ROW(profiles_row13, profiles[13][cell_1][0]);
    ROW(state_row1, state[2][y][x_0]);
    ROW(state_row2, state[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float rest_depth_1 = rest_depth_row0[x];
      int quotient_2 = quotient(x + x_0,ratio);
      int cell_2 = ismaller(quotient_2,last_column);
      float profiles_1 = profiles_row0[cell_2];
      float most_1 = 2.0f*profiles_1 - rest_depth_1;
      float rest_level_1 = rest_level_row0[x];
      float profiles_2 = profiles_row1[cell_2];
      int place_1 = x - cell_2*ratio + x_0;
      float face_1 = -1.0f + 2.0f*per_ratio*to_real(place_1);
      float centre_1 = face_1 + per_ratio;
      float profiles_3 = profiles_row2[cell_2];
      float profiles_4 = profiles_row3[cell_2];
      float there_1 = centre_1*profiles_2 + centre_2*profiles_3 + profiles_4;
      float wanted_1 = -rest_level_1 + there_1;
      float held_1 = smaller(most_1,wanted_1);
      float chosen_1 = choose(profiles_1 > dry_depth,larger(held_1,-rest_depth_1),profiles_1 - rest_depth_1);
      float moving_1 = larger(larger(dry_depth,0.5f*profiles_1),chosen_1 + rest_depth_1);
      float profiles_5 = profiles_row4[cell_2];
      float profiles_6 = profiles_row5[cell_2];
      float profiles_7 = profiles_row6[cell_2];
      float there_2 = centre_2*profiles_6 + face_1*profiles_5 + profiles_7;
      float profiles_8 = profiles_row7[cell_2];
      float chosen_2 = choose(x + x_0 == cell_2*ratio,profiles_8,there_2/moving_1);
      float profiles_9 = profiles_row8[cell_2];
      float chosen_3 = choose(x + x_0 == ratio*(cell_2 + 1),profiles_9,chosen_2);
      float state_1 = state_row0[x];
      float chosen_4 = choose(east == x + x_0 && south <= y && north > y,state_1,chosen_3);
      float profiles_10 = profiles_row9[cell_2];
      float profiles_11 = profiles_row10[cell_2];
      float profiles_12 = profiles_row11[cell_2];
      float there_3 = centre_1*profiles_10 + face_2*profiles_11 + profiles_12;
      float profiles_13 = profiles_row12[cell_2];
      float chosen_5 = choose(y == cell_1*ratio,profiles_13,there_3/moving_1);
      float profiles_14 = profiles_row13[cell_2];
      float chosen_6 = choose(y == ratio*(cell_1 + 1),profiles_14,chosen_5);
      float state_2 = state_row1[x];
      float chosen_7 = choose(north == y && west <= x + x_0 && east > x + x_0,state_2,chosen_6);
      state_row2[x] = chosen_1;
      state_row0[x] = chosen_4;
      state_row1[x] = chosen_7;
    }
  }
}
