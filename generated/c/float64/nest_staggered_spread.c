/* The parent's water, in the margin.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_spread)
{
  FIELD(real, profiles, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, rest_level, 2);
  FIELD(real, state, 3);
  const real dry_depth = reals[slot[0]];
  const int east = ints[slot[1]];
  const int last_column = ints[slot[2]];
  const int last_row = ints[slot[3]];
  const int north = ints[slot[4]];
  const real per_ratio = reals[slot[5]];
  const int ratio = ints[slot[6]];
  const int south = ints[slot[7]];
  const int west = ints[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    int cell_1 = ismaller(quotient_1,last_row);
    int place_2 = y - cell_1*ratio;
    real face_2 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_2);
    real centre_2 = face_2 + per_ratio;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(profiles_row0, profiles[0][cell_1][0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(profiles_row1, profiles[2][cell_1][0]);
    ROW(profiles_row2, profiles[3][cell_1][0]);
    ROW(profiles_row3, profiles[1][cell_1][0]);
    ROW(profiles_row4, profiles[14][cell_1][0]);
    ROW(profiles_row5, profiles[5][cell_1][0]);
    ROW(profiles_row6, profiles[6][cell_1][0]);
    ROW(profiles_row7, profiles[4][cell_1][0]);
    ROW(profiles_row8, profiles[10][cell_1][0]);
    ROW(profiles_row9, profiles[11][cell_1][0]);
    ROW(state_row0, state[1][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(profiles_row10, profiles[8][cell_1][0]);
    ROW(profiles_row11, profiles[9][cell_1][0]);
    ROW(profiles_row12, profiles[7][cell_1][0]);
    ROW(profiles_row13, profiles[12][cell_1][0]);
    ROW(profiles_row14, profiles[13][cell_1][0]);
    ROW(state_row1, state[2][y][x_0]);
    ROW(state_row2, state[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x];
      int quotient_2 = quotient(x + x_0,ratio);
      int cell_2 = ismaller(quotient_2,last_column);
      real profiles_1 = profiles_row0[cell_2];
      real most_1 = REAL(2.0)*profiles_1 - rest_depth_1;
      real rest_level_1 = rest_level_row0[x];
      real profiles_2 = profiles_row1[cell_2];
      int place_1 = x - cell_2*ratio + x_0;
      real face_1 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_1);
      real centre_1 = face_1 + per_ratio;
      real profiles_3 = profiles_row2[cell_2];
      real profiles_4 = profiles_row3[cell_2];
      real there_1 = centre_1*profiles_2 + centre_2*profiles_3 + profiles_4;
      real wanted_1 = -rest_level_1 + there_1;
      real held_1 = smaller(most_1,wanted_1);
      real chosen_1 = choose(profiles_1 > dry_depth,larger(held_1,-rest_depth_1),profiles_1 - rest_depth_1);
      real profiles_5 = profiles_row4[cell_2];
      real height_1 = larger(chosen_1,profiles_5 - rest_level_1);
      real rest_depth_2 = rest_depth_row0[x - 1];
      real most_2 = REAL(2.0)*profiles_1 - rest_depth_2;
      real rest_level_2 = rest_level_row0[x - 1];
      real there_2 = centre_2*profiles_3 + profiles_2*(-REAL(2.0)*per_ratio + centre_1) + profiles_4;
      real wanted_2 = -rest_level_2 + there_2;
      real held_2 = smaller(most_2,wanted_2);
      real chosen_2 = choose(profiles_1 > dry_depth,larger(held_2,-rest_depth_2),profiles_1 - rest_depth_2);
      real height_2 = larger(chosen_2,profiles_5 - rest_level_2);
      real moving_1 = larger(larger(dry_depth,REAL(0.5)*profiles_1),REAL(0.5)*height_1 + REAL(0.5)*height_2 + REAL(0.5)*rest_depth_1 + REAL(0.5)*rest_depth_2);
      real profiles_6 = profiles_row5[cell_2];
      real profiles_7 = profiles_row6[cell_2];
      real profiles_8 = profiles_row7[cell_2];
      real there_3 = centre_2*profiles_7 + face_1*profiles_6 + profiles_8;
      real profiles_9 = profiles_row8[cell_2];
      real chosen_3 = choose(x + x_0 == cell_2*ratio,profiles_9,there_3/moving_1);
      real profiles_10 = profiles_row9[cell_2];
      real chosen_4 = choose(x + x_0 == ratio*(cell_2 + 1),profiles_10,chosen_3);
      real state_1 = state_row0[x];
      real chosen_5 = choose(east == x + x_0 && south <= y && north > y,state_1,chosen_4);
      real rest_depth_3 = rest_depth_row1[x];
      real most_3 = REAL(2.0)*profiles_1 - rest_depth_3;
      real rest_level_3 = rest_level_row1[x];
      real there_4 = centre_1*profiles_2 + profiles_3*(-REAL(2.0)*per_ratio + centre_2) + profiles_4;
      real wanted_3 = -rest_level_3 + there_4;
      real held_3 = smaller(most_3,wanted_3);
      real chosen_6 = choose(profiles_1 > dry_depth,larger(held_3,-rest_depth_3),profiles_1 - rest_depth_3);
      real height_3 = larger(chosen_6,profiles_5 - rest_level_3);
      real moving_2 = larger(larger(dry_depth,REAL(0.5)*profiles_1),REAL(0.5)*height_1 + REAL(0.5)*height_3 + REAL(0.5)*rest_depth_1 + REAL(0.5)*rest_depth_3);
      real profiles_11 = profiles_row10[cell_2];
      real profiles_12 = profiles_row11[cell_2];
      real profiles_13 = profiles_row12[cell_2];
      real there_5 = centre_1*profiles_11 + face_2*profiles_12 + profiles_13;
      real profiles_14 = profiles_row13[cell_2];
      real chosen_7 = choose(y == cell_1*ratio,profiles_14,there_5/moving_2);
      real profiles_15 = profiles_row14[cell_2];
      real chosen_8 = choose(y == ratio*(cell_1 + 1),profiles_15,chosen_7);
      real state_2 = state_row1[x];
      real chosen_9 = choose(north == y && west <= x + x_0 && east > x + x_0,state_2,chosen_8);
      state_row2[x] = height_1;
      state_row0[x] = chosen_5;
      state_row1[x] = chosen_9;
    }
  }
}
