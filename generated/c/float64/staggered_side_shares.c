/* Each cell's share of a discharge.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_shares)
{
  FIELD(real, all_shares, 0);
  FIELD(real, rating, 1);
  FIELD(real, rest_depth, 2);
  FIELD(real, rest_level, 3);
  FIELD(real, section, 4);
  FIELD(real, shares, 5);
  FIELD(int, side_cells, 6);
  FIELD(real, signal, 7);
  FIELD(real, sills, 8);
  FIELD(real, state, 9);
  const int rating_samples = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real section_1 = section[0][0][2];
    real section_2 = section[0][0][3];
    real signal_1 = signal[0][0][0];
    real interpolate_1 = interpolate(&rating[0][0][0],&rating[1][0][0],rating_samples,signal_1);
    real reduced0 = GOING_ON ? all_shares[0][0][0] : 0;
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells[0][0][x + x_0];
      int side_cells_2 = side_cells[1][0][x + x_0];
      real rest_level_1 = rest_level[0][side_cells_1][side_cells_2];
      real state_1 = state[0][side_cells_1][side_cells_2];
      real eta_1 = rest_level_1 + state_1;
      real to_mean_1 = -eta_1 + section_2/larger(REAL(1e-30),section_1);
      real rest_depth_1 = rest_depth[0][side_cells_1][side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real most_1 = larger(REAL(0.0),h_1 - magnitude(to_mean_1));
      real held_1 = smaller(most_1,to_mean_1);
      real levelled_1 = h_1 + larger(held_1,-most_1);
      real sills_1 = sills[0][0][x + x_0];
      real critical_1 = interpolate_1 - sills_1;
      real depth_1 = larger(levelled_1,REAL(0.25)*critical_1);
      real inverse_cbrt_1 = inverse_cbrt(larger(REAL(1e-30),depth_1));
      real share_1 = inverse_cbrt_1*(depth_1*depth_1);
      shares[0][0][x + x_0] = share_1;
      reduced0 += share_1;
    }
    all_shares[0][0][0] = reduced0;
  }
}
