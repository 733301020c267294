/* Let exactly its discharge through a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_discharge_volume)
{
  FIELD(float, all_shares, 0);
  FIELD(float, faces, 1);
  FIELD(float, shares, 2);
  FIELD(float, signal, 3);
  FIELD(float, state, 4);
  const int columns = ints[slot[0]];
  const float gravity = reals[slot[1]];
  const float inward = reals[slot[2]];
  const int normal = ints[slot[3]];
  const float per_width = reals[slot[4]];
  const int rows = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    float signal_1 = signal[0][0][0];
    float all_shares_1 = all_shares[0][0][0];
    ROW(state_row0, state[0][row_1][0]);
    ROW(shares_row0, shares[0][0][0]);
    ROW(faces_row0, faces[1][y][x_0]);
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
      float new_1 = 2.0f*inward*q_1;
      faces_row0[x] = new_1;
    }
  }
}
