/* Each cell's share of a discharge.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_side_shares)
{
  FIELD(real, all_shares, 0);
  FIELD(real, cell_table, 1);
  FIELD(real, hypsometry, 2);
  FIELD(real, rating, 3);
  FIELD(real, rest_depth, 4);
  FIELD(real, rest_level, 5);
  FIELD(real, section, 6);
  FIELD(real, shares, 7);
  FIELD(int, side_cells, 8);
  FIELD(real, signal, 9);
  FIELD(real, sills, 10);
  FIELD(real, state, 11);
  const int rating_samples = ints[slot[0]];
  const int table_margin = ints[slot[1]];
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
      real hypsometry_1 = hypsometry[2][side_cells_1][side_cells_2];
      real hypsometry_2 = hypsometry[0][side_cells_1][side_cells_2];
      real rest_depth_1 = rest_depth[0][side_cells_1][side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real hypsometry_3 = hypsometry[1][side_cells_1][side_cells_2];
      real scale_1 = REAL(256.0)/larger(REAL(1e-30),hypsometry_2);
      real held_1 = smaller(hypsometry_2,h_1);
      real share_1 = larger(REAL(0.0),held_1)/larger(REAL(1e-30),hypsometry_2);
      real root_1 = REAL(16.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(15,whole_1);
      real cell_table_1 = cell_table[0][side_cells_1][knot_1 + 17*side_cells_2 + 17*table_margin];
      real cell_table_2 = cell_table[0][side_cells_1][knot_1 + 17*side_cells_2 + 17*table_margin + 1];
      real slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
      real wet_share_1 = REAL(1.0)/larger(REAL(1e-30),hypsometry_3*scale_1*slope_1);
      real chosen_1 = choose(hypsometry_2 > h_1,wet_share_1,REAL(1.0)/hypsometry_1);
      real wet_1 = larger(REAL(1e-30),chosen_1);
      real h_2 = h_1/wet_1;
      real most_1 = larger(REAL(0.0),h_2 - magnitude(to_mean_1));
      real held_2 = smaller(most_1,to_mean_1);
      real levelled_1 = h_2 + larger(held_2,-most_1);
      real sills_1 = sills[0][0][x + x_0];
      real critical_1 = interpolate_1 - sills_1;
      real depth_1 = larger(levelled_1,REAL(0.25)*critical_1);
      real inverse_cbrt_1 = inverse_cbrt(larger(REAL(1e-30),depth_1));
      real share_2 = inverse_cbrt_1*wet_1*(depth_1*depth_1);
      shares[0][0][x + x_0] = share_2;
      reduced0 += share_2;
    }
    all_shares[0][0][0] = reduced0;
  }
}
