/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_flow)
{
  FIELD(float, flow, 0);
  FIELD(float, rest_depth, 1);
  FIELD(float, rest_level, 2);
  FIELD(float, state, 3);
  const float dry_depth = reals[slot[0]];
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
      float rest_depth_1 = rest_depth_row0[x];
      float state_1 = state_row0[x];
      float h_1 = rest_depth_1 + state_1;
      float state_2 = state_row1[x];
      float rest_level_1 = rest_level_row0[x];
      float bed_1 = -rest_depth_1 + rest_level_1;
      float rest_depth_2 = rest_depth_row0[x - 1];
      float rest_level_2 = rest_level_row0[x - 1];
      float bed_2 = -rest_depth_2 + rest_level_2;
      float state_3 = state_row0[x - 1];
      float eta_1 = rest_level_2 + state_3;
      float eta_2 = rest_level_1 + state_1;
      float over_1 = -larger(bed_1,bed_2) + larger(eta_1,eta_2);
      float opening_1 = smaller(h_1,2.0f*over_1);
      float state_4 = state_row1[x + 1];
      float rest_depth_3 = rest_depth_row0[x + 1];
      float rest_level_3 = rest_level_row0[x + 1];
      float bed_3 = -rest_depth_3 + rest_level_3;
      float state_5 = state_row0[x + 1];
      float eta_3 = rest_level_3 + state_5;
      float over_2 = -larger(bed_1,bed_3) + larger(eta_3,eta_2);
      float opening_2 = smaller(h_1,2.0f*over_2);
      float chosen_1 = choose(h_1 > dry_depth,1.0f/larger(dry_depth,2.0f*h_1),0.0f);
      float centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_4);
      float chosen_2 = choose(h_1 > dry_depth,centred_1,0.0f);
      float state_6 = state_row2[x];
      float rest_depth_4 = rest_depth_row1[x];
      float rest_level_4 = rest_level_row1[x];
      float bed_4 = -rest_depth_4 + rest_level_4;
      float state_7 = state_row3[x];
      float eta_4 = rest_level_4 + state_7;
      float over_3 = -larger(bed_1,bed_4) + larger(eta_2,eta_4);
      float opening_3 = smaller(h_1,2.0f*over_3);
      float state_8 = state_row4[x];
      float rest_depth_5 = rest_depth_row2[x];
      float rest_level_5 = rest_level_row2[x];
      float bed_5 = -rest_depth_5 + rest_level_5;
      float state_9 = state_row5[x];
      float eta_5 = rest_level_5 + state_9;
      float over_4 = -larger(bed_5,bed_1) + larger(eta_2,eta_5);
      float opening_4 = smaller(h_1,2.0f*over_4);
      float centred_2 = chosen_1*(opening_3*state_6 + opening_4*state_8);
      float chosen_3 = choose(h_1 > dry_depth,centred_2,0.0f);
      float new_1 = choose(h_1 > dry_depth,1.0f,0.0f);
      flow_row0[x] = chosen_2;
      flow_row1[x] = chosen_3;
      flow_row2[x] = new_1;
    }
  }
}
