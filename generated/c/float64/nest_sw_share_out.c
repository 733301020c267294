/* Correct the nest's rim.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_share_out)
{
  FIELD(real, holdings, 0);
  FIELD(real, state, 1);
  const int left = ints[slot[0]];
  const int ratio = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    ROW(state_row0, state[0][y][x_0]);
    ROW(holdings_row0, holdings[1][quotient_1 - top][0]);
    ROW(holdings_row1, holdings[0][quotient_1 - top][0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      int quotient_2 = quotient(x + x_0,ratio);
      real holdings_1 = holdings_row0[-left + quotient_2];
      real holdings_2 = holdings_row1[-left + quotient_2];
      real chosen_1 = choose(holdings_1 < REAL(0.0),holdings_1*state_1/larger(REAL(1e-30),holdings_2),holdings_1);
      real height_1 = larger(REAL(0.0),chosen_1 + state_1);
      real state_2 = state_row1[x];
      real held_1 = smaller(REAL(0.0),chosen_1/larger(REAL(1e-30),state_1));
      real kept_1 = REAL(1.0) + larger(-REAL(1.0),held_1);
      real new_1 = kept_1*state_2;
      real state_3 = state_row2[x];
      real new_2 = kept_1*state_3;
      state_row0[x] = height_1;
      state_row1[x] = new_1;
      state_row2[x] = new_2;
    }
  }
}
