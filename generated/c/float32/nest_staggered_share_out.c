/* Correct the nest's rim.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_share_out)
{
  FIELD(float, holdings, 0);
  FIELD(float, rest_depth, 1);
  FIELD(float, state, 2);
  const int left = ints[slot[0]];
  const int ratio = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(holdings_row0, holdings[1][quotient_1 - top][0]);
    ROW(holdings_row1, holdings[0][quotient_1 - top][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float rest_depth_1 = rest_depth_row0[x];
      float state_1 = state_row0[x];
      int quotient_2 = quotient(x + x_0,ratio);
      float holdings_1 = holdings_row0[-left + quotient_2];
      float holdings_2 = holdings_row1[-left + quotient_2];
      float h_1 = rest_depth_1 + state_1;
      float chosen_1 = choose(holdings_1 < 0.0f,h_1*holdings_1/larger(1e-30f,holdings_2),holdings_1);
      float height_1 = larger(-rest_depth_1,chosen_1 + state_1);
      state_row0[x] = height_1;
    }
  }
}
