/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_sum_levels)
{
  FIELD(real, area_shares, 0);
  FIELD(real, bed, 1);
  FIELD(real, state, 2);
  FIELD(real, strips, 3);
  const real dry_depth = reals[slot[0]];
  const int first_row = ints[slot[1]];
  const real keep = reals[slot[2]];
  const int ratio = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int nest_row_1 = y*ratio + first_row;
    real area_shares_1 = area_shares[0][0][nest_row_1];
    ROW(state_row0, state[0][nest_row_1][x_0]);
    ROW(strips_row0, strips[0][y][x_0]);
    ROW(strips_row1, strips[1][y][x_0]);
    ROW(bed_row0, bed[0][nest_row_1][x_0]);
    ROW(strips_row2, strips[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      real strips_1 = strips_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),strips_1,REAL(0.0));
      real new_1 = area_shares_1*state_1 + chosen_1;
      real chosen_2 = choose(state_1 > dry_depth,area_shares_1,REAL(0.0));
      real strips_2 = strips_row1[x];
      real chosen_3 = choose(keep > REAL(0.0),strips_2,REAL(0.0));
      real new_2 = chosen_2 + chosen_3;
      real bed_1 = bed_row0[x];
      real eta_1 = bed_1 + state_1;
      real strips_3 = strips_row2[x];
      real chosen_4 = choose(keep > REAL(0.0),strips_3,REAL(0.0));
      real new_3 = chosen_2*eta_1 + chosen_4;
      strips_row0[x] = new_1;
      strips_row1[x] = new_2;
      strips_row2[x] = new_3;
    }
  }
}
