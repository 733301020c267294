/* The greatest loads, and the time under water.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_loads)
{
  FIELD(real, loads, 0);
  FIELD(real, rest_depth, 1);
  FIELD(real, rest_level, 2);
  FIELD(real, state, 3);
  const real dry_depth = reals[slot[0]];
  const real flood_depth = reals[slot[1]];
  const real time = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(loads_row0, loads[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(state_row3, state[0][y - 1][x_0]);
    ROW(state_row4, state[2][y + 1][x_0]);
    ROW(rest_depth_row2, rest_depth[0][y + 1][x_0]);
    ROW(rest_level_row2, rest_level[0][y + 1][x_0]);
    ROW(state_row5, state[0][y + 1][x_0]);
    ROW(loads_row1, loads[1][y][x_0]);
    ROW(loads_row2, loads[2][y][x_0]);
    ROW(loads_row3, loads[3][y][x_0]);
    ROW(loads_row4, loads[4][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real loads_1 = loads_row0[x];
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real state_2 = state_row1[x];
      real rest_level_1 = rest_level_row0[x];
      real bed_1 = -rest_depth_1 + rest_level_1;
      real rest_depth_2 = rest_depth_row0[x - 1];
      real rest_level_2 = rest_level_row0[x - 1];
      real bed_2 = -rest_depth_2 + rest_level_2;
      real state_3 = state_row0[x - 1];
      real eta_1 = rest_level_2 + state_3;
      real eta_2 = rest_level_1 + state_1;
      real over_1 = -larger(bed_1,bed_2) + larger(eta_1,eta_2);
      real opening_1 = smaller(h_1,REAL(2.0)*over_1);
      real state_4 = state_row1[x + 1];
      real rest_depth_3 = rest_depth_row0[x + 1];
      real rest_level_3 = rest_level_row0[x + 1];
      real bed_3 = -rest_depth_3 + rest_level_3;
      real state_5 = state_row0[x + 1];
      real eta_3 = rest_level_3 + state_5;
      real over_2 = -larger(bed_1,bed_3) + larger(eta_3,eta_2);
      real opening_2 = smaller(h_1,REAL(2.0)*over_2);
      real chosen_1 = choose(h_1 > dry_depth,REAL(1.0)/larger(dry_depth,REAL(2.0)*h_1),REAL(0.0));
      real centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_4);
      real state_6 = state_row2[x];
      real rest_depth_4 = rest_depth_row1[x];
      real rest_level_4 = rest_level_row1[x];
      real bed_4 = -rest_depth_4 + rest_level_4;
      real state_7 = state_row3[x];
      real eta_4 = rest_level_4 + state_7;
      real over_3 = -larger(bed_1,bed_4) + larger(eta_2,eta_4);
      real opening_3 = smaller(h_1,REAL(2.0)*over_3);
      real state_8 = state_row4[x];
      real rest_depth_5 = rest_depth_row2[x];
      real rest_level_5 = rest_level_row2[x];
      real bed_5 = -rest_depth_5 + rest_level_5;
      real state_9 = state_row5[x];
      real eta_5 = rest_level_5 + state_9;
      real over_4 = -larger(bed_5,bed_1) + larger(eta_2,eta_5);
      real opening_4 = smaller(h_1,REAL(2.0)*over_4);
      real centred_2 = chosen_1*(opening_3*state_6 + opening_4*state_8);
      real squared_speed_1 = centred_1*centred_1 + centred_2*centred_2;
      real flux_1 = h_1*squared_speed_1;
      real new_1 = larger(loads_1,flux_1*h_1);
      real loads_2 = loads_row1[x];
      real new_2 = larger(loads_2,flux_1);
      real loads_3 = loads_row2[x];
      real new_3 = smaller(loads_3,h_1);
      real loads_4 = loads_row3[x];
      real loads_5 = loads_row4[x];
      real chosen_2 = choose(h_1 > flood_depth,REAL(0.0),-loads_5 + time);
      real chosen_3 = choose(loads_5 >= REAL(0.0),chosen_2,REAL(0.0));
      real new_4 = chosen_3 + loads_4;
      real chosen_4 = choose(loads_5 >= REAL(0.0),loads_5,time);
      real chosen_5 = choose(h_1 > flood_depth,chosen_4,-REAL(1.0));
      loads_row0[x] = new_1;
      loads_row1[x] = new_2;
      loads_row2[x] = new_3;
      loads_row3[x] = new_4;
      loads_row4[x] = chosen_5;
    }
  }
}
