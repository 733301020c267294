/* The water beyond a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_discharge)
{
  FIELD(double, all_shares, 0);
  FIELD(double, outside, 1);
  FIELD(double, rest_depth, 2);
  FIELD(double, shares, 3);
  FIELD(int, side_cells, 4);
  FIELD(double, signal, 5);
  FIELD(double, state, 6);
  const double dry_depth = reals[slot[0]];
  const double gravity = reals[slot[1]];
  const double per_width = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double signal_1 = signal[0][0][0];
    double all_shares_1 = all_shares[0][0][0];
    double new_2 = 0.0;
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(shares_row0, shares[0][0][x_0]);
    ROW(outside_row0, outside[0][0][x_0]);
    ROW(outside_row1, outside[1][0][x_0]);
    ROW(outside_row2, outside[2][0][x_0]);
    ROW(outside_row3, outside[3][0][x_0]);
    ROW(outside_row4, outside[4][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      double rest_depth_1 = rest_depth[0][side_cells_1][side_cells_2];
      double state_1 = state[0][side_cells_1][side_cells_2];
      double h_1 = rest_depth_1 + state_1;
      double c_1 = sqrt(gravity*h_1);
      double shares_1 = shares_row0[x];
      double share_1 = shares_1/larger(1e-30,all_shares_1);
      double q_1 = larger(-c_1*h_1,per_width*share_1*signal_1);
      double cubed_1 = larger(dry_depth*dry_depth*dry_depth,(q_1*q_1)/gravity);
      double inverse_cbrt_1 = inverse_cbrt(cubed_1);
      double chosen_1 = choose(q_1 > 0.0,cubed_1*(inverse_cbrt_1*inverse_cbrt_1),0.0);
      double depth_1 = larger(chosen_1,h_1);
      double new_1 = depth_1 - h_1;
      double speed_1 = q_1/larger(depth_1,dry_depth);
      outside_row0[x] = new_1;
      outside_row1[x] = speed_1;
      outside_row2[x] = speed_1;
      outside_row3[x] = new_2;
      outside_row4[x] = q_1;
    }
  }
}
