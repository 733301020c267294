/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_sum_momenta_y)
{
  FIELD(double, state, 0);
  FIELD(double, strips, 1);
  const int ahead = ints[slot[0]];
  const int behind = ints[slot[1]];
  const double dry_depth = reals[slot[2]];
  const int first_row = ints[slot[3]];
  const double keep = reals[slot[4]];
  const int ratio = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int nest_row_1 = y*ratio + first_row;
    ROW(strips_row0, strips[0][y][x_0]);
    ROW(state_row0, state[0][ahead + nest_row_1][x_0]);
    ROW(state_row1, state[0][behind + nest_row_1][x_0]);
    ROW(state_row2, state[2][ahead + nest_row_1][x_0]);
    ROW(state_row3, state[2][behind + nest_row_1][x_0]);
    ROW(strips_row1, strips[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double strips_1 = strips_row0[x];
      double chosen_1 = choose(keep > 0.0,strips_1,0.0);
      double state_1 = state_row0[x];
      double mass_1 = larger(state_1,dry_depth);
      double state_2 = state_row1[x];
      double mass_2 = larger(state_2,dry_depth);
      double new_1 = chosen_1 + mass_1 + mass_2;
      double state_3 = state_row2[x];
      double state_4 = state_row3[x];
      double strips_2 = strips_row1[x];
      double chosen_2 = choose(keep > 0.0,strips_2,0.0);
      double new_2 = chosen_2 + state_3 + state_4;
      strips_row0[x] = new_1;
      strips_row1[x] = new_2;
    }
  }
}
