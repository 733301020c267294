/* The velocities at the surface's time.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_output)
{
  FIELD(double, carrier, 0);
  FIELD(double, levelled, 1);
  FIELD(double, rest_depth, 2);
  FIELD(double, rest_level, 3);
  FIELD(double, state, 4);
  const double dry_depth = reals[slot[0]];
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
      double carrier_1 = carrier_row0[x];
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double rest_level_1 = rest_level_row0[x];
      double bed_1 = -rest_depth_1 + rest_level_1;
      double rest_depth_2 = rest_depth_row0[x - 1];
      double rest_level_2 = rest_level_row0[x - 1];
      double bed_2 = -rest_depth_2 + rest_level_2;
      double state_2 = state_row0[x - 1];
      double eta_1 = rest_level_2 + state_2;
      double eta_2 = rest_level_1 + state_1;
      double over_1 = -larger(bed_1,bed_2) + larger(eta_1,eta_2);
      double opening_1 = smaller(h_1,2.0*over_1);
      double carrier_2 = carrier_row0[x + 1];
      double rest_depth_3 = rest_depth_row0[x + 1];
      double rest_level_3 = rest_level_row0[x + 1];
      double bed_3 = -rest_depth_3 + rest_level_3;
      double state_3 = state_row0[x + 1];
      double eta_3 = rest_level_3 + state_3;
      double over_2 = -larger(bed_1,bed_3) + larger(eta_3,eta_2);
      double opening_2 = smaller(h_1,2.0*over_2);
      double chosen_1 = choose(h_1 > dry_depth,1.0/larger(dry_depth,2.0*h_1),0.0);
      double centred_1 = chosen_1*(carrier_1*opening_1 + carrier_2*opening_2);
      double carrier_3 = carrier_row1[x];
      double rest_depth_4 = rest_depth_row1[x];
      double rest_level_4 = rest_level_row1[x];
      double bed_4 = -rest_depth_4 + rest_level_4;
      double state_4 = state_row1[x];
      double eta_4 = rest_level_4 + state_4;
      double over_3 = -larger(bed_1,bed_4) + larger(eta_2,eta_4);
      double opening_3 = smaller(h_1,2.0*over_3);
      double carrier_4 = carrier_row2[x];
      double rest_depth_5 = rest_depth_row2[x];
      double rest_level_5 = rest_level_row2[x];
      double bed_5 = -rest_depth_5 + rest_level_5;
      double state_5 = state_row2[x];
      double eta_5 = rest_level_5 + state_5;
      double over_4 = -larger(bed_5,bed_1) + larger(eta_2,eta_5);
      double opening_4 = smaller(h_1,2.0*over_4);
      double centred_2 = chosen_1*(carrier_3*opening_3 + carrier_4*opening_4);
      levelled_row0[x] = centred_1;
      levelled_row1[x] = centred_2;
      levelled_row2[x] = carrier_1;
      levelled_row3[x] = carrier_3;
    }
  }
}
