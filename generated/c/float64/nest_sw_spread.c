/* The parent's water, in the margin.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_spread)
{
  FIELD(double, bed, 0);
  FIELD(double, profiles, 1);
  FIELD(double, state, 2);
  const double dry_depth = reals[slot[0]];
  const int last_column = ints[slot[1]];
  const int last_row = ints[slot[2]];
  const double per_ratio = reals[slot[3]];
  const int ratio = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    int cell_1 = ismaller(quotient_1,last_row);
    int place_2 = y - cell_1*ratio;
    double face_2 = -1.0 + 2.0*per_ratio*to_real(place_2);
    double centre_2 = face_2 + per_ratio;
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
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int quotient_2 = quotient(x + x_0,ratio);
      int cell_2 = ismaller(quotient_2,last_column);
      double profiles_1 = profiles_row0[cell_2];
      double most_1 = 2.0*profiles_1;
      double bed_1 = bed_row0[x];
      double profiles_2 = profiles_row1[cell_2];
      int place_1 = x - cell_2*ratio + x_0;
      double face_1 = -1.0 + 2.0*per_ratio*to_real(place_1);
      double centre_1 = face_1 + per_ratio;
      double profiles_3 = profiles_row2[cell_2];
      double profiles_4 = profiles_row3[cell_2];
      double there_1 = centre_1*profiles_2 + centre_2*profiles_3 + profiles_4;
      double wanted_1 = -bed_1 + there_1;
      double held_1 = smaller(most_1,wanted_1);
      double chosen_1 = choose(profiles_1 > dry_depth,larger(0.0,held_1),profiles_1);
      double profiles_5 = profiles_row4[cell_2];
      double height_1 = larger(chosen_1,-bed_1 + profiles_5);
      double moving_1 = larger(larger(height_1,dry_depth),0.5*profiles_1);
      double profiles_6 = profiles_row5[cell_2];
      double profiles_7 = profiles_row6[cell_2];
      double profiles_8 = profiles_row7[cell_2];
      double there_2 = centre_1*profiles_6 + centre_2*profiles_7 + profiles_8;
      double new_1 = there_2*larger(height_1,dry_depth)/moving_1;
      double profiles_9 = profiles_row8[cell_2];
      double profiles_10 = profiles_row9[cell_2];
      double profiles_11 = profiles_row10[cell_2];
      double there_3 = centre_1*profiles_9 + centre_2*profiles_10 + profiles_11;
      double new_2 = there_3*larger(height_1,dry_depth)/moving_1;
      state_row0[x] = height_1;
      state_row1[x] = new_1;
      state_row2[x] = new_2;
    }
  }
}
