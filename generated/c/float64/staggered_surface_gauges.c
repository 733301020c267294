/* The surface at each gauge.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_surface_gauges)
{
  FIELD(int, gauge_cells, 0);
  FIELD(real, gauge_shares, 1);
  FIELD(real, readings, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, rest_level, 4);
  FIELD(real, state, 5);
  const real dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(gauge_shares_row0, gauge_shares[0][0][x_0]);
    ROW(gauge_cells_row0, gauge_cells[0][0][x_0]);
    ROW(gauge_cells_row1, gauge_cells[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(rest_level_row0, rest_level[0][0][0]);
    ROW(gauge_shares_row1, gauge_shares[0][1][x_0]);
    ROW(gauge_cells_row2, gauge_cells[0][1][x_0]);
    ROW(gauge_cells_row3, gauge_cells[1][1][x_0]);
    ROW(gauge_shares_row2, gauge_shares[0][2][x_0]);
    ROW(gauge_cells_row4, gauge_cells[0][2][x_0]);
    ROW(gauge_cells_row5, gauge_cells[1][2][x_0]);
    ROW(gauge_shares_row3, gauge_shares[0][3][x_0]);
    ROW(gauge_cells_row6, gauge_cells[0][3][x_0]);
    ROW(gauge_cells_row7, gauge_cells[1][3][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(readings_row0, readings[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real gauge_shares_1 = gauge_shares_row0[x];
      int gauge_cells_1 = gauge_cells_row0[x];
      int gauge_cells_2 = gauge_cells_row1[x];
      real rest_depth_1 = rest_depth_row0[gauge_cells_1*(int)(rest_depth_pitch) + gauge_cells_2];
      real rest_level_1 = rest_level_row0[gauge_cells_1*(int)(rest_level_pitch) + gauge_cells_2];
      real bed_1 = -rest_depth_1 + rest_level_1;
      real gauge_shares_2 = gauge_shares_row1[x];
      int gauge_cells_3 = gauge_cells_row2[x];
      int gauge_cells_4 = gauge_cells_row3[x];
      real rest_depth_2 = rest_depth_row0[gauge_cells_3*(int)(rest_depth_pitch) + gauge_cells_4];
      real rest_level_2 = rest_level_row0[gauge_cells_3*(int)(rest_level_pitch) + gauge_cells_4];
      real bed_2 = -rest_depth_2 + rest_level_2;
      real gauge_shares_3 = gauge_shares_row2[x];
      int gauge_cells_5 = gauge_cells_row4[x];
      int gauge_cells_6 = gauge_cells_row5[x];
      real rest_depth_3 = rest_depth_row0[gauge_cells_5*(int)(rest_depth_pitch) + gauge_cells_6];
      real rest_level_3 = rest_level_row0[gauge_cells_5*(int)(rest_level_pitch) + gauge_cells_6];
      real bed_3 = -rest_depth_3 + rest_level_3;
      real gauge_shares_4 = gauge_shares_row3[x];
      int gauge_cells_7 = gauge_cells_row6[x];
      int gauge_cells_8 = gauge_cells_row7[x];
      real rest_depth_4 = rest_depth_row0[gauge_cells_7*(int)(rest_depth_pitch) + gauge_cells_8];
      real rest_level_4 = rest_level_row0[gauge_cells_7*(int)(rest_level_pitch) + gauge_cells_8];
      real bed_4 = -rest_depth_4 + rest_level_4;
      real state_1 = state_row0[gauge_cells_1*(int)(state_pitch) + gauge_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real chosen_1 = choose(h_1 > dry_depth,gauge_shares_1,REAL(0.0));
      real state_2 = state_row0[gauge_cells_3*(int)(state_pitch) + gauge_cells_4];
      real h_2 = rest_depth_2 + state_2;
      real chosen_2 = choose(h_2 > dry_depth,gauge_shares_2,REAL(0.0));
      real state_3 = state_row0[gauge_cells_5*(int)(state_pitch) + gauge_cells_6];
      real h_3 = rest_depth_3 + state_3;
      real chosen_3 = choose(h_3 > dry_depth,gauge_shares_3,REAL(0.0));
      real state_4 = state_row0[gauge_cells_7*(int)(state_pitch) + gauge_cells_8];
      real h_4 = rest_depth_4 + state_4;
      real chosen_4 = choose(h_4 > dry_depth,gauge_shares_4,REAL(0.0));
      real wet_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      real eta_1 = rest_level_1 + state_1;
      real eta_2 = rest_level_2 + state_2;
      real eta_3 = rest_level_3 + state_3;
      real eta_4 = rest_level_4 + state_4;
      real chosen_5 = choose(wet_1 > REAL(1e-06),(chosen_1*eta_1 + chosen_2*eta_2 + chosen_3*eta_3 + chosen_4*eta_4)/larger(REAL(1e-06),wet_1),bed_1*gauge_shares_1 + bed_2*gauge_shares_2 + bed_3*gauge_shares_3 + bed_4*gauge_shares_4);
      readings_row0[x] = chosen_5;
    }
  }
}
