/* Set the ghost cells of a mask.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_outlet)
{
  FIELD(real, follows, 0);
  FIELD(int, outlet_cells, 1);
  FIELD(real, passing, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, rest_level, 4);
  FIELD(real, state, 5);
  const real dt = reals[slot[0]];
  const real keep = reals[slot[1]];
  const real weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(follows_row0, follows[0][0][x_0]);
    ROW(outlet_cells_row0, outlet_cells[2][0][x_0]);
    ROW(outlet_cells_row1, outlet_cells[3][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(outlet_cells_row2, outlet_cells[0][0][x_0]);
    ROW(outlet_cells_row3, outlet_cells[1][0][x_0]);
    ROW(rest_level_row0, rest_level[0][0][0]);
    ROW(outlet_cells_row4, outlet_cells[4][0][x_0]);
    ROW(outlet_cells_row5, outlet_cells[5][0][x_0]);
    ROW(outlet_cells_row6, outlet_cells[6][0][x_0]);
    ROW(outlet_cells_row7, outlet_cells[7][0][x_0]);
    ROW(outlet_cells_row8, outlet_cells[8][0][x_0]);
    ROW(outlet_cells_row9, outlet_cells[9][0][x_0]);
    ROW(passing_row0, passing[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real follows_1 = follows_row0[x];
      int outlet_cells_1 = outlet_cells_row0[x];
      int outlet_cells_2 = outlet_cells_row1[x];
      real rest_depth_1 = rest_depth_row0[outlet_cells_1*(int)(rest_depth_pitch) + outlet_cells_2];
      real state_1 = state_row0[outlet_cells_1*(int)(state_pitch) + outlet_cells_2];
      real h_1 = rest_depth_1 + state_1;
      int outlet_cells_3 = outlet_cells_row2[x];
      int outlet_cells_4 = outlet_cells_row3[x];
      real rest_level_1 = rest_level_row0[outlet_cells_3*(int)(rest_level_pitch) + outlet_cells_4];
      real rest_level_2 = rest_level_row0[outlet_cells_1*(int)(rest_level_pitch) + outlet_cells_2];
      real eta_1 = rest_level_2 + state_1;
      int outlet_cells_5 = outlet_cells_row4[x];
      int outlet_cells_6 = outlet_cells_row5[x];
      real rest_level_3 = rest_level_row0[outlet_cells_5*(int)(rest_level_pitch) + outlet_cells_6];
      real state_2 = state_row0[outlet_cells_5*(int)(state_pitch) + outlet_cells_6];
      real eta_2 = rest_level_3 + state_2;
      int outlet_cells_7 = outlet_cells_row6[x];
      int outlet_cells_8 = outlet_cells_row7[x];
      real rest_level_4 = rest_level_row0[outlet_cells_7*(int)(rest_level_pitch) + outlet_cells_8];
      real state_3 = state_row0[outlet_cells_7*(int)(state_pitch) + outlet_cells_8];
      real eta_3 = rest_level_4 + state_3;
      int outlet_cells_9 = outlet_cells_row8[x];
      int outlet_cells_10 = outlet_cells_row9[x];
      real rest_level_5 = rest_level_row0[outlet_cells_10 + outlet_cells_9*(int)(rest_level_pitch)];
      real state_4 = state_row0[outlet_cells_10 + outlet_cells_9*(int)(state_pitch)];
      real eta_4 = rest_level_5 + state_4;
      real room_1 = -rest_level_1 + smaller(smaller(smaller(eta_1,eta_2),eta_3),eta_4);
      real held_1 = smaller(h_1,room_1);
      real depth_1 = follows_1*larger(REAL(0.0),held_1);
      real rest_depth_2 = rest_depth_row0[outlet_cells_3*(int)(rest_depth_pitch) + outlet_cells_4];
      real state_5 = state_row0[outlet_cells_3*(int)(state_pitch) + outlet_cells_4];
      real h_2 = rest_depth_2 + state_5;
      real change_1 = depth_1 - h_2;
      real passing_1 = passing_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
      real new_1 = change_1*weight/dt + chosen_1;
      state[0][outlet_cells_3][outlet_cells_4] = depth_1;
      passing_row0[x] = new_1;
    }
  }
}
