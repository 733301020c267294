/* Set the ghost cells of a mask.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_outlet)
{
  FIELD(double, follows, 0);
  FIELD(int, outlet_cells, 1);
  FIELD(double, passing, 2);
  FIELD(double, rest_depth, 3);
  FIELD(double, rest_level, 4);
  FIELD(double, state, 5);
  const double dt = reals[slot[0]];
  const double keep = reals[slot[1]];
  const double weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(follows_row0, follows[0][0][x_0]);
    ROW(outlet_cells_row0, outlet_cells[2][0][x_0]);
    ROW(outlet_cells_row1, outlet_cells[3][0][x_0]);
    ROW(outlet_cells_row2, outlet_cells[0][0][x_0]);
    ROW(outlet_cells_row3, outlet_cells[1][0][x_0]);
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
      double follows_1 = follows_row0[x];
      int outlet_cells_1 = outlet_cells_row0[x];
      int outlet_cells_2 = outlet_cells_row1[x];
      double rest_depth_1 = rest_depth[0][outlet_cells_1][outlet_cells_2];
      double state_1 = state[0][outlet_cells_1][outlet_cells_2];
      double h_1 = rest_depth_1 + state_1;
      int outlet_cells_3 = outlet_cells_row2[x];
      int outlet_cells_4 = outlet_cells_row3[x];
      double rest_level_1 = rest_level[0][outlet_cells_3][outlet_cells_4];
      double rest_level_2 = rest_level[0][outlet_cells_1][outlet_cells_2];
      double eta_1 = rest_level_2 + state_1;
      int outlet_cells_5 = outlet_cells_row4[x];
      int outlet_cells_6 = outlet_cells_row5[x];
      double rest_level_3 = rest_level[0][outlet_cells_5][outlet_cells_6];
      double state_2 = state[0][outlet_cells_5][outlet_cells_6];
      double eta_2 = rest_level_3 + state_2;
      int outlet_cells_7 = outlet_cells_row6[x];
      int outlet_cells_8 = outlet_cells_row7[x];
      double rest_level_4 = rest_level[0][outlet_cells_7][outlet_cells_8];
      double state_3 = state[0][outlet_cells_7][outlet_cells_8];
      double eta_3 = rest_level_4 + state_3;
      int outlet_cells_9 = outlet_cells_row8[x];
      int outlet_cells_10 = outlet_cells_row9[x];
      double rest_level_5 = rest_level[0][outlet_cells_9][outlet_cells_10];
      double state_4 = state[0][outlet_cells_9][outlet_cells_10];
      double eta_4 = rest_level_5 + state_4;
      double room_1 = -rest_level_1 + smaller(smaller(smaller(eta_1,eta_2),eta_3),eta_4);
      double held_1 = smaller(h_1,room_1);
      double depth_1 = follows_1*larger(0.0,held_1);
      double rest_depth_2 = rest_depth[0][outlet_cells_3][outlet_cells_4];
      double state_5 = state[0][outlet_cells_3][outlet_cells_4];
      double h_2 = rest_depth_2 + state_5;
      double change_1 = depth_1 - h_2;
      double passing_1 = passing_row0[x];
      double chosen_1 = choose(keep > 0.0,passing_1,0.0);
      double new_1 = change_1*weight/dt + chosen_1;
      state[0][outlet_cells_3][outlet_cells_4] = depth_1;
      passing_row0[x] = new_1;
    }
  }
}
