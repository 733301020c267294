/* Ghost cells of a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_discharge)
{
  FIELD(float, all_shares, 0);
  FIELD(float, bed, 1);
  FIELD(float, shares, 2);
  FIELD(float, signal, 3);
  FIELD(float, state, 4);
  const int columns = ints[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float gravity = reals[slot[2]];
  const float inward = reals[slot[3]];
  const int normal = ints[slot[4]];
  const float per_width = reals[slot[5]];
  const int rows = ints[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    float signal_1 = signal[0][0][0];
    float all_shares_1 = all_shares[0][0][0];
    float new_2 = 0.0f;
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
      float state_1 = state_row0[column_1];
      float c_1 = sqrtf(gravity*state_1);
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      float shares_1 = shares_row0[chosen_1];
      float share_1 = shares_1/larger(1e-30f,all_shares_1);
      float q_1 = larger(-c_1*state_1,per_width*share_1*signal_1);
      float cubed_1 = larger(dry_depth*dry_depth*dry_depth,(q_1*q_1)/gravity);
      float inverse_cbrt_1 = inverse_cbrt(cubed_1);
      float chosen_2 = choose(q_1 > 0.0f,cubed_1*(inverse_cbrt_1*inverse_cbrt_1),0.0f);
      float bed_1 = bed_row0[x];
      float bed_2 = bed_row1[column_1];
      float rise_1 = -bed_1 + bed_2;
      float level_depth_1 = rise_1 + state_1;
      float depth_1 = larger(chosen_2,level_depth_1);
      float new_1 = depth_1*inward*q_1/larger(depth_1,dry_depth);
      state_row1[x] = depth_1;
      state_row2[x] = new_1;
      state_row3[x] = new_2;
    }
  }
}
