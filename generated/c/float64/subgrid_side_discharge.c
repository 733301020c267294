/* The water beyond a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_side_discharge)
{
  FIELD(real, all_shares, 0);
  FIELD(real, cell_table, 1);
  FIELD(real, hypsometry, 2);
  FIELD(real, outside, 3);
  FIELD(real, rest_depth, 4);
  FIELD(real, shares, 5);
  FIELD(int, side_cells, 6);
  FIELD(real, signal, 7);
  FIELD(real, state, 8);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const real per_width = reals[slot[2]];
  const int table_margin = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real signal_1 = signal[0][0][0];
    real all_shares_1 = all_shares[0][0][0];
    real new_2 = REAL(0.0);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(hypsometry_row0, hypsometry[2][0][0]);
    ROW(hypsometry_row1, hypsometry[0][0][0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(hypsometry_row2, hypsometry[1][0][0]);
    ROW(cell_table_row0, cell_table[0][0][0]);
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
      real hypsometry_1 = hypsometry_row0[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real hypsometry_2 = hypsometry_row1[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real rest_depth_1 = rest_depth_row0[side_cells_1*(int)(rest_depth_pitch) + side_cells_2];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real hypsometry_3 = hypsometry_row2[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real scale_1 = REAL(256.0)/larger(REAL(1e-30),hypsometry_2);
      real held_1 = smaller(hypsometry_2,h_1);
      real share_1 = larger(REAL(0.0),held_1)/larger(REAL(1e-30),hypsometry_2);
      real root_1 = REAL(16.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(15,whole_1);
      real cell_table_1 = cell_table_row0[knot_1 + side_cells_1*(int)(cell_table_pitch) + 17*side_cells_2 + 17*table_margin];
      real cell_table_2 = cell_table_row0[knot_1 + side_cells_1*(int)(cell_table_pitch) + 17*side_cells_2 + 17*table_margin + 1];
      real slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_1 + 1);
      real wet_share_1 = REAL(1.0)/larger(REAL(1e-30),hypsometry_3*scale_1*slope_1);
      real chosen_1 = choose(hypsometry_2 > h_1,wet_share_1,REAL(1.0)/hypsometry_1);
      real wet_1 = larger(REAL(1e-30),chosen_1);
      real h_2 = h_1/wet_1;
      real c_1 = sqrt(gravity*h_2);
      real shares_1 = shares_row0[x];
      real share_2 = shares_1/larger(REAL(1e-30),all_shares_1);
      real q_1 = larger(-c_1*h_2,per_width*share_2*signal_1/wet_1);
      real cubed_1 = larger(dry_depth*dry_depth*dry_depth,(q_1*q_1)/gravity);
      real inverse_cbrt_1 = inverse_cbrt(cubed_1);
      real chosen_2 = choose(q_1 > REAL(0.0),cubed_1*(inverse_cbrt_1*inverse_cbrt_1),REAL(0.0));
      real depth_1 = larger(chosen_2,h_2);
      real new_1 = depth_1 - h_2;
      real speed_1 = q_1/larger(depth_1,dry_depth);
      real new_3 = q_1*wet_1;
      outside_row0[x] = new_1;
      outside_row1[x] = speed_1;
      outside_row2[x] = speed_1;
      outside_row3[x] = new_2;
      outside_row4[x] = new_3;
    }
  }
}
