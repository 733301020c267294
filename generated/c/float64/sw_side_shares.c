/* Each cell's share of a discharge.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_shares)
{
  FIELD(double, all_shares, 0);
  FIELD(double, bed, 1);
  FIELD(double, rating, 2);
  FIELD(double, section, 3);
  FIELD(double, shares, 4);
  FIELD(int, side_cells, 5);
  FIELD(double, signal, 6);
  FIELD(double, sills, 7);
  FIELD(double, state, 8);
  const int rating_samples = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double section_1 = section[0][0][2];
    double section_2 = section[0][0][3];
    double signal_1 = signal[0][0][0];
    double interpolate_1 = interpolate(&rating[0][0][0],&rating[1][0][0],rating_samples,signal_1);
    double reduced0 = GOING_ON ? all_shares[0][0][0] : 0;
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells[0][0][x + x_0];
      int side_cells_2 = side_cells[1][0][x + x_0];
      double state_1 = state[0][side_cells_1][side_cells_2];
      double bed_1 = bed[0][side_cells_1][side_cells_2];
      double eta_1 = bed_1 + state_1;
      double to_mean_1 = -eta_1 + section_2/larger(1e-30,section_1);
      double most_1 = larger(0.0,state_1 - magnitude(to_mean_1));
      double held_1 = smaller(most_1,to_mean_1);
      double levelled_1 = state_1 + larger(held_1,-most_1);
      double sills_1 = sills[0][0][x + x_0];
      double critical_1 = interpolate_1 - sills_1;
      double depth_1 = larger(levelled_1,0.25*critical_1);
      double inverse_cbrt_1 = inverse_cbrt(larger(1e-30,depth_1));
      double share_1 = inverse_cbrt_1*(depth_1*depth_1);
      shares[0][0][x + x_0] = share_1;
      reduced0 += share_1;
    }
    all_shares[0][0][0] = reduced0;
  }
}
