/* Each cell's share of a discharge.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_shares)
{
  FIELD(float, all_shares, 0);
  FIELD(float, rating, 1);
  FIELD(float, rest_depth, 2);
  FIELD(float, rest_level, 3);
  FIELD(float, section, 4);
  FIELD(float, shares, 5);
  FIELD(int, side_cells, 6);
  FIELD(float, signal, 7);
  FIELD(float, sills, 8);
  FIELD(float, state, 9);
  const int rating_samples = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float section_1 = section[0][0][2];
    float section_2 = section[0][0][3];
    float signal_1 = signal[0][0][0];
    float interpolate_1 = interpolate(&rating[0][0][0],&rating[1][0][0],rating_samples,signal_1);
    float reduced0 = 0;
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells[0][0][x + x_0];
      int side_cells_2 = side_cells[1][0][x + x_0];
      float rest_level_1 = rest_level[0][side_cells_1][side_cells_2];
      float state_1 = state[0][side_cells_1][side_cells_2];
      float eta_1 = rest_level_1 + state_1;
      float to_mean_1 = -eta_1 + section_2/larger(1e-30f,section_1);
      float rest_depth_1 = rest_depth[0][side_cells_1][side_cells_2];
      float h_1 = rest_depth_1 + state_1;
      float most_1 = larger(0.0f,h_1 - magnitude(to_mean_1));
      float held_1 = smaller(most_1,to_mean_1);
      float levelled_1 = h_1 + larger(held_1,-most_1);
      float sills_1 = sills[0][0][x + x_0];
      float critical_1 = interpolate_1 - sills_1;
      float depth_1 = larger(levelled_1,0.25f*critical_1);
      float inverse_cbrt_1 = inverse_cbrt(larger(1e-30f,depth_1));
      float share_1 = inverse_cbrt_1*(depth_1*depth_1);
      shares[0][0][x + x_0] = share_1;
      reduced0 += share_1;
    }
    all_shares[0][0][0] = reduced0;
  }
}
