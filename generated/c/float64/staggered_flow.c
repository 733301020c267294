/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_flow)
{
  FIELD(double, flow, 0);
  FIELD(double, rest_depth, 1);
  FIELD(double, rest_level, 2);
  FIELD(double, state, 3);
  const double dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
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
    ROW(flow_row0, flow[0][y][x_0]);
    ROW(flow_row1, flow[1][y][x_0]);
    ROW(flow_row2, flow[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double state_2 = state_row1[x];
      double rest_level_1 = rest_level_row0[x];
      double bed_1 = -rest_depth_1 + rest_level_1;
      double rest_depth_2 = rest_depth_row0[x - 1];
      double rest_level_2 = rest_level_row0[x - 1];
      double bed_2 = -rest_depth_2 + rest_level_2;
      double state_3 = state_row0[x - 1];
      double eta_1 = rest_level_2 + state_3;
      double eta_2 = rest_level_1 + state_1;
      double over_1 = -larger(bed_1,bed_2) + larger(eta_1,eta_2);
      double opening_1 = smaller(h_1,2.0*over_1);
      double state_4 = state_row1[x + 1];
      double rest_depth_3 = rest_depth_row0[x + 1];
      double rest_level_3 = rest_level_row0[x + 1];
      double bed_3 = -rest_depth_3 + rest_level_3;
      double state_5 = state_row0[x + 1];
      double eta_3 = rest_level_3 + state_5;
      double over_2 = -larger(bed_1,bed_3) + larger(eta_3,eta_2);
      double opening_2 = smaller(h_1,2.0*over_2);
      double chosen_1 = choose(h_1 > dry_depth,1.0/larger(dry_depth,2.0*h_1),0.0);
      double centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_4);
      double chosen_2 = choose(h_1 > dry_depth,centred_1,0.0);
      double state_6 = state_row2[x];
      double rest_depth_4 = rest_depth_row1[x];
      double rest_level_4 = rest_level_row1[x];
      double bed_4 = -rest_depth_4 + rest_level_4;
      double state_7 = state_row3[x];
      double eta_4 = rest_level_4 + state_7;
      double over_3 = -larger(bed_1,bed_4) + larger(eta_2,eta_4);
      double opening_3 = smaller(h_1,2.0*over_3);
      double state_8 = state_row4[x];
      double rest_depth_5 = rest_depth_row2[x];
      double rest_level_5 = rest_level_row2[x];
      double bed_5 = -rest_depth_5 + rest_level_5;
      double state_9 = state_row5[x];
      double eta_5 = rest_level_5 + state_9;
      double over_4 = -larger(bed_5,bed_1) + larger(eta_2,eta_5);
      double opening_4 = smaller(h_1,2.0*over_4);
      double centred_2 = chosen_1*(opening_3*state_6 + opening_4*state_8);
      double chosen_3 = choose(h_1 > dry_depth,centred_2,0.0);
      double new_1 = choose(h_1 > dry_depth,1.0,0.0);
      flow_row0[x] = chosen_2;
      flow_row1[x] = chosen_3;
      flow_row2[x] = new_1;
    }
  }
}
