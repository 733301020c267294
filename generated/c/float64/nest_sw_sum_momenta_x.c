/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_sum_momenta_x)
{
  FIELD(real, state, 0);
  FIELD(real, strips, 1);
  const int ahead = ints[slot[0]];
  const int behind = ints[slot[1]];
  const real dry_depth = reals[slot[2]];
  const int first_row = ints[slot[3]];
  const real keep = reals[slot[4]];
  const int ratio = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int nest_row_1 = y*ratio + first_row;
    ROW(strips_row0, strips[0][y][x_0]);
    ROW(state_row0, state[0][nest_row_1][ahead + x_0]);
    ROW(state_row1, state[0][nest_row_1][behind + x_0]);
    ROW(state_row2, state[1][nest_row_1][ahead + x_0]);
    ROW(state_row3, state[1][nest_row_1][behind + x_0]);
    ROW(strips_row1, strips[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real strips_1 = strips_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),strips_1,REAL(0.0));
      real state_1 = state_row0[x];
      real mass_1 = larger(state_1,dry_depth);
      real state_2 = state_row1[x];
      real mass_2 = larger(state_2,dry_depth);
      real new_1 = chosen_1 + mass_1 + mass_2;
      real state_3 = state_row2[x];
      real state_4 = state_row3[x];
      real strips_2 = strips_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),strips_2,REAL(0.0));
      real new_2 = chosen_2 + state_3 + state_4;
      strips_row0[x] = new_1;
      strips_row1[x] = new_2;
    }
  }
}
