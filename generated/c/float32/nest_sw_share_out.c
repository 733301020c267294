/* Correct the nest's rim.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_share_out)
{
  FIELD(float, holdings, 0);
  FIELD(float, state, 1);
  const int left = ints[slot[0]];
  const int ratio = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[3][y][x_0]);
    ROW(holdings_row0, holdings[1][quotient_1 - top][0]);
    ROW(holdings_row1, holdings[0][quotient_1 - top][0]);
    ROW(state_row2, state[1][y][x_0]);
    ROW(state_row3, state[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float state_1 = state_row0[x];
      float state_2 = state_row1[x];
      int quotient_2 = quotient(x + x_0,ratio);
      float holdings_1 = holdings_row0[-left + quotient_2];
      float holdings_2 = holdings_row1[-left + quotient_2];
      float chosen_1 = choose(holdings_1 < 0.0f,holdings_1*state_1/larger(1e-30f,holdings_2),holdings_1);
      float change_1 = chosen_1 + state_2;
      float height_1 = larger(0.0f,change_1 + state_1);
      float added_1 = height_1 - state_1;
      float chosen_2 = choose(height_1 > 0.0f,-added_1 + change_1,0.0f);
      float state_3 = state_row2[x];
      float held_1 = smaller(0.0f,chosen_1/larger(1e-30f,state_1));
      float kept_1 = 1.0f + larger(-1.0f,held_1);
      float new_1 = kept_1*state_3;
      float state_4 = state_row3[x];
      float new_2 = kept_1*state_4;
      state_row0[x] = height_1;
      state_row1[x] = chosen_2;
      state_row2[x] = new_1;
      state_row3[x] = new_2;
    }
  }
}
