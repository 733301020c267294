/* The water beyond a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_discharge)
{
  FIELD(real, all_shares, 0);
  FIELD(real, outside, 1);
  FIELD(real, rest_depth, 2);
  FIELD(real, shares, 3);
  FIELD(int, side_cells, 4);
  FIELD(real, signal, 5);
  FIELD(real, state, 6);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const real per_width = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real signal_1 = signal[0][0][0];
    real all_shares_1 = all_shares[0][0][0];
    real new_2 = REAL(0.0);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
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
      real rest_depth_1 = rest_depth_row0[side_cells_1*(int)(rest_depth_pitch) + side_cells_2];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real c_1 = sqrt(gravity*h_1);
      real shares_1 = shares_row0[x];
      real share_1 = shares_1/larger(REAL(1e-30),all_shares_1);
      real q_1 = larger(-c_1*h_1,per_width*share_1*signal_1);
      real cubed_1 = larger(dry_depth*dry_depth*dry_depth,(q_1*q_1)/gravity);
      real inverse_cbrt_1 = inverse_cbrt(cubed_1);
      real chosen_1 = choose(q_1 > REAL(0.0),cubed_1*(inverse_cbrt_1*inverse_cbrt_1),REAL(0.0));
      real depth_1 = larger(chosen_1,h_1);
      real new_1 = depth_1 - h_1;
      real speed_1 = q_1/larger(depth_1,dry_depth);
      outside_row0[x] = new_1;
      outside_row1[x] = speed_1;
      outside_row2[x] = speed_1;
      outside_row3[x] = new_2;
      outside_row4[x] = q_1;
    }
  }
}
