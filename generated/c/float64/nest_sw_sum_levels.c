/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_sum_levels)
{
  FIELD(double, area_shares, 0);
  FIELD(double, bed, 1);
  FIELD(double, state, 2);
  FIELD(double, strips, 3);
  const double dry_depth = reals[slot[0]];
  const int first_row = ints[slot[1]];
  const double keep = reals[slot[2]];
  const int ratio = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int nest_row_1 = y*ratio + first_row;
    double area_shares_1 = area_shares[0][0][nest_row_1];
    ROW(state_row0, state[0][nest_row_1][x_0]);
    ROW(strips_row0, strips[0][y][x_0]);
    ROW(strips_row1, strips[1][y][x_0]);
    ROW(bed_row0, bed[0][nest_row_1][x_0]);
    ROW(strips_row2, strips[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state_row0[x];
      double strips_1 = strips_row0[x];
      double chosen_1 = choose(keep > 0.0,strips_1,0.0);
      double new_1 = area_shares_1*state_1 + chosen_1;
      double chosen_2 = choose(state_1 > dry_depth,area_shares_1,0.0);
      double strips_2 = strips_row1[x];
      double chosen_3 = choose(keep > 0.0,strips_2,0.0);
      double new_2 = chosen_2 + chosen_3;
      double bed_1 = bed_row0[x];
      double eta_1 = bed_1 + state_1;
      double strips_3 = strips_row2[x];
      double chosen_4 = choose(keep > 0.0,strips_3,0.0);
      double new_3 = chosen_2*eta_1 + chosen_4;
      strips_row0[x] = new_1;
      strips_row1[x] = new_2;
      strips_row2[x] = new_3;
    }
  }
}
