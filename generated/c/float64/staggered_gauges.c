/* The surface at each gauge.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_gauges)
{
  FIELD(int, gauge_cells, 0);
  FIELD(double, gauge_shares, 1);
  FIELD(double, readings, 2);
  FIELD(double, rest_depth, 3);
  FIELD(double, rest_level, 4);
  FIELD(double, state, 5);
  const double dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(gauge_shares_row0, gauge_shares[0][0][x_0]);
    ROW(gauge_cells_row0, gauge_cells[0][0][x_0]);
    ROW(gauge_cells_row1, gauge_cells[1][0][x_0]);
    ROW(gauge_shares_row1, gauge_shares[0][1][x_0]);
    ROW(gauge_cells_row2, gauge_cells[0][1][x_0]);
    ROW(gauge_cells_row3, gauge_cells[1][1][x_0]);
    ROW(gauge_shares_row2, gauge_shares[0][2][x_0]);
    ROW(gauge_cells_row4, gauge_cells[0][2][x_0]);
    ROW(gauge_cells_row5, gauge_cells[1][2][x_0]);
    ROW(gauge_shares_row3, gauge_shares[0][3][x_0]);
    ROW(gauge_cells_row6, gauge_cells[0][3][x_0]);
    ROW(gauge_cells_row7, gauge_cells[1][3][x_0]);
    ROW(readings_row0, readings[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double gauge_shares_1 = gauge_shares_row0[x];
      int gauge_cells_1 = gauge_cells_row0[x];
      int gauge_cells_2 = gauge_cells_row1[x];
      double rest_depth_1 = rest_depth[0][gauge_cells_1][gauge_cells_2];
      double rest_level_1 = rest_level[0][gauge_cells_1][gauge_cells_2];
      double bed_1 = -rest_depth_1 + rest_level_1;
      double gauge_shares_2 = gauge_shares_row1[x];
      int gauge_cells_3 = gauge_cells_row2[x];
      int gauge_cells_4 = gauge_cells_row3[x];
      double rest_depth_2 = rest_depth[0][gauge_cells_3][gauge_cells_4];
      double rest_level_2 = rest_level[0][gauge_cells_3][gauge_cells_4];
      double bed_2 = -rest_depth_2 + rest_level_2;
      double gauge_shares_3 = gauge_shares_row2[x];
      int gauge_cells_5 = gauge_cells_row4[x];
      int gauge_cells_6 = gauge_cells_row5[x];
      double rest_depth_3 = rest_depth[0][gauge_cells_5][gauge_cells_6];
      double rest_level_3 = rest_level[0][gauge_cells_5][gauge_cells_6];
      double bed_3 = -rest_depth_3 + rest_level_3;
      double gauge_shares_4 = gauge_shares_row3[x];
      int gauge_cells_7 = gauge_cells_row6[x];
      int gauge_cells_8 = gauge_cells_row7[x];
      double rest_depth_4 = rest_depth[0][gauge_cells_7][gauge_cells_8];
      double rest_level_4 = rest_level[0][gauge_cells_7][gauge_cells_8];
      double bed_4 = -rest_depth_4 + rest_level_4;
      double state_1 = state[0][gauge_cells_1][gauge_cells_2];
      double h_1 = rest_depth_1 + state_1;
      double chosen_1 = choose(h_1 > dry_depth,gauge_shares_1,0.0);
      double state_2 = state[0][gauge_cells_3][gauge_cells_4];
      double h_2 = rest_depth_2 + state_2;
      double chosen_2 = choose(h_2 > dry_depth,gauge_shares_2,0.0);
      double state_3 = state[0][gauge_cells_5][gauge_cells_6];
      double h_3 = rest_depth_3 + state_3;
      double chosen_3 = choose(h_3 > dry_depth,gauge_shares_3,0.0);
      double state_4 = state[0][gauge_cells_7][gauge_cells_8];
      double h_4 = rest_depth_4 + state_4;
      double chosen_4 = choose(h_4 > dry_depth,gauge_shares_4,0.0);
      double wet_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      double eta_1 = rest_level_1 + state_1;
      double eta_2 = rest_level_2 + state_2;
      double eta_3 = rest_level_3 + state_3;
      double eta_4 = rest_level_4 + state_4;
      double chosen_5 = choose(wet_1 > 1e-06,(chosen_1*eta_1 + chosen_2*eta_2 + chosen_3*eta_3 + chosen_4*eta_4)/larger(1e-06,wet_1),bed_1*gauge_shares_1 + bed_2*gauge_shares_2 + bed_3*gauge_shares_3 + bed_4*gauge_shares_4);
      readings_row0[x] = chosen_5;
    }
  }
}
