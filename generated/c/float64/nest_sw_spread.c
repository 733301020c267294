/* The parent's water, in the margin.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_spread)
{
  FIELD(real, bed, 0);
  FIELD(real, profiles, 1);
  FIELD(real, state, 2);
  const real dry_depth = reals[slot[0]];
  const int last_column = ints[slot[1]];
  const int last_row = ints[slot[2]];
  const real per_ratio = reals[slot[3]];
  const int ratio = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    int cell_1 = ismaller(quotient_1,last_row);
    int place_2 = y - cell_1*ratio;
    real face_2 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_2);
    real centre_2 = face_2 + per_ratio;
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
      real profiles_1 = profiles_row0[cell_2];
      real most_1 = REAL(2.0)*profiles_1;
      real bed_1 = bed_row0[x];
      real profiles_2 = profiles_row1[cell_2];
      int place_1 = x - cell_2*ratio + x_0;
      real face_1 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_1);
      real centre_1 = face_1 + per_ratio;
      real profiles_3 = profiles_row2[cell_2];
      real profiles_4 = profiles_row3[cell_2];
      real there_1 = centre_1*profiles_2 + centre_2*profiles_3 + profiles_4;
      real wanted_1 = -bed_1 + there_1;
      real held_1 = smaller(most_1,wanted_1);
      real chosen_1 = choose(profiles_1 > dry_depth,larger(REAL(0.0),held_1),profiles_1);
      real profiles_5 = profiles_row4[cell_2];
      real height_1 = larger(chosen_1,-bed_1 + profiles_5);
      real moving_1 = larger(larger(height_1,dry_depth),REAL(0.5)*profiles_1);
      real profiles_6 = profiles_row5[cell_2];
      real profiles_7 = profiles_row6[cell_2];
      real profiles_8 = profiles_row7[cell_2];
      real there_2 = centre_1*profiles_6 + centre_2*profiles_7 + profiles_8;
      real new_1 = there_2*larger(height_1,dry_depth)/moving_1;
      real profiles_9 = profiles_row8[cell_2];
      real profiles_10 = profiles_row9[cell_2];
      real profiles_11 = profiles_row10[cell_2];
      real there_3 = centre_1*profiles_9 + centre_2*profiles_10 + profiles_11;
      real new_2 = there_3*larger(height_1,dry_depth)/moving_1;
      state_row0[x] = height_1;
      state_row1[x] = new_1;
      state_row2[x] = new_2;
    }
  }
}
