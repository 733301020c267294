/* Ghost cells of a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_discharge)
{
  FIELD(real, all_shares, 0);
  FIELD(real, bed, 1);
  FIELD(real, shares, 2);
  FIELD(real, signal, 3);
  FIELD(real, state, 4);
  const int columns = ints[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real gravity = reals[slot[2]];
  const real inward = reals[slot[3]];
  const int normal = ints[slot[4]];
  const real per_width = reals[slot[5]];
  const int rows = ints[slot[6]];
  const int side_start = ints[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    real signal_1 = signal[0][0][0];
    real all_shares_1 = all_shares[0][0][0];
    real new_2 = REAL(0.0);
    ROW(state_row0, state[0][row_1][0]);
    ROW(shares_row0, shares[0][0][0]);
    ROW(bed_row0, bed[0][y][x_0]);
    ROW(bed_row1, bed[0][row_1][0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(state_row2, state[normal][y][x_0]);
    ROW(state_row3, state[3 - normal][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      real state_1 = state_row0[column_1];
      real c_1 = sqrt(gravity*state_1);
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      int along_1 = chosen_1 - side_start;
      real shares_1 = shares_row0[along_1];
      real share_1 = shares_1/larger(REAL(1e-30),all_shares_1);
      real q_1 = larger(-c_1*state_1,per_width*share_1*signal_1);
      real cubed_1 = larger(dry_depth*dry_depth*dry_depth,(q_1*q_1)/gravity);
      real inverse_cbrt_1 = inverse_cbrt(cubed_1);
      real chosen_2 = choose(q_1 > REAL(0.0),cubed_1*(inverse_cbrt_1*inverse_cbrt_1),REAL(0.0));
      real bed_1 = bed_row0[x];
      real bed_2 = bed_row1[column_1];
      real rise_1 = -bed_1 + bed_2;
      real level_depth_1 = rise_1 + state_1;
      real depth_1 = larger(chosen_2,level_depth_1);
      real new_1 = depth_1*inward*q_1/larger(depth_1,dry_depth);
      state_row1[x] = depth_1;
      state_row2[x] = new_1;
      state_row3[x] = new_2;
    }
  }
}
