/* The velocities at the surface's time.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_output)
{
  FIELD(float, carrier, 0);
  FIELD(float, levelled, 1);
  FIELD(float, rest_depth, 2);
  FIELD(float, rest_level, 3);
  FIELD(float, state, 4);
  const float dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(carrier_row1, carrier[1][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(carrier_row2, carrier[1][y + 1][x_0]);
    ROW(rest_depth_row2, rest_depth[0][y + 1][x_0]);
    ROW(rest_level_row2, rest_level[0][y + 1][x_0]);
    ROW(state_row2, state[0][y + 1][x_0]);
    ROW(levelled_row0, levelled[0][y][x_0]);
    ROW(levelled_row1, levelled[1][y][x_0]);
    ROW(levelled_row2, levelled[2][y][x_0]);
    ROW(levelled_row3, levelled[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float carrier_1 = carrier_row0[x];
      float rest_depth_1 = rest_depth_row0[x];
      float state_1 = state_row0[x];
      float h_1 = rest_depth_1 + state_1;
      float rest_level_1 = rest_level_row0[x];
      float bed_1 = -rest_depth_1 + rest_level_1;
      float rest_depth_2 = rest_depth_row0[x - 1];
      float rest_level_2 = rest_level_row0[x - 1];
      float bed_2 = -rest_depth_2 + rest_level_2;
      float state_2 = state_row0[x - 1];
      float eta_1 = rest_level_2 + state_2;
      float eta_2 = rest_level_1 + state_1;
      float over_1 = -larger(bed_1,bed_2) + larger(eta_1,eta_2);
      float opening_1 = smaller(h_1,2.0f*over_1);
      float carrier_2 = carrier_row0[x + 1];
      float rest_depth_3 = rest_depth_row0[x + 1];
      float rest_level_3 = rest_level_row0[x + 1];
      float bed_3 = -rest_depth_3 + rest_level_3;
      float state_3 = state_row0[x + 1];
      float eta_3 = rest_level_3 + state_3;
      float over_2 = -larger(bed_1,bed_3) + larger(eta_3,eta_2);
      float opening_2 = smaller(h_1,2.0f*over_2);
      float chosen_1 = choose(h_1 > dry_depth,1.0f/larger(dry_depth,2.0f*h_1),0.0f);
      float centred_1 = chosen_1*(carrier_1*opening_1 + carrier_2*opening_2);
      float carrier_3 = carrier_row1[x];
      float rest_depth_4 = rest_depth_row1[x];
      float rest_level_4 = rest_level_row1[x];
      float bed_4 = -rest_depth_4 + rest_level_4;
      float state_4 = state_row1[x];
      float eta_4 = rest_level_4 + state_4;
      float over_3 = -larger(bed_1,bed_4) + larger(eta_2,eta_4);
      float opening_3 = smaller(h_1,2.0f*over_3);
      float carrier_4 = carrier_row2[x];
      float rest_depth_5 = rest_depth_row2[x];
      float rest_level_5 = rest_level_row2[x];
      float bed_5 = -rest_depth_5 + rest_level_5;
      float state_5 = state_row2[x];
      float eta_5 = rest_level_5 + state_5;
      float over_4 = -larger(bed_5,bed_1) + larger(eta_2,eta_5);
      float opening_4 = smaller(h_1,2.0f*over_4);
      float centred_2 = chosen_1*(carrier_3*opening_3 + carrier_4*opening_4);
      levelled_row0[x] = centred_1;
      levelled_row1[x] = centred_2;
      levelled_row2[x] = carrier_1;
      levelled_row3[x] = carrier_3;
    }
  }
}
