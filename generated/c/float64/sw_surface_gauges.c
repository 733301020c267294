/* The surface at each gauge.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_surface_gauges)
{
  FIELD(real, bed, 0);
  FIELD(int, gauge_cells, 1);
  FIELD(real, gauge_shares, 2);
  FIELD(real, readings, 3);
  FIELD(real, state, 4);
  const real dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(gauge_cells_row0, gauge_cells[0][0][x_0]);
    ROW(gauge_cells_row1, gauge_cells[1][0][x_0]);
    ROW(bed_row0, bed[0][0][0]);
    ROW(gauge_shares_row0, gauge_shares[0][0][x_0]);
    ROW(gauge_cells_row2, gauge_cells[0][1][x_0]);
    ROW(gauge_cells_row3, gauge_cells[1][1][x_0]);
    ROW(gauge_shares_row1, gauge_shares[0][1][x_0]);
    ROW(gauge_cells_row4, gauge_cells[0][2][x_0]);
    ROW(gauge_cells_row5, gauge_cells[1][2][x_0]);
    ROW(gauge_shares_row2, gauge_shares[0][2][x_0]);
    ROW(gauge_cells_row6, gauge_cells[0][3][x_0]);
    ROW(gauge_cells_row7, gauge_cells[1][3][x_0]);
    ROW(gauge_shares_row3, gauge_shares[0][3][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(readings_row0, readings[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int gauge_cells_1 = gauge_cells_row0[x];
      int gauge_cells_2 = gauge_cells_row1[x];
      real bed_1 = bed_row0[gauge_cells_1*(int)(bed_pitch) + gauge_cells_2];
      real gauge_shares_1 = gauge_shares_row0[x];
      int gauge_cells_3 = gauge_cells_row2[x];
      int gauge_cells_4 = gauge_cells_row3[x];
      real bed_2 = bed_row0[gauge_cells_3*(int)(bed_pitch) + gauge_cells_4];
      real gauge_shares_2 = gauge_shares_row1[x];
      int gauge_cells_5 = gauge_cells_row4[x];
      int gauge_cells_6 = gauge_cells_row5[x];
      real bed_3 = bed_row0[gauge_cells_5*(int)(bed_pitch) + gauge_cells_6];
      real gauge_shares_3 = gauge_shares_row2[x];
      int gauge_cells_7 = gauge_cells_row6[x];
      int gauge_cells_8 = gauge_cells_row7[x];
      real bed_4 = bed_row0[gauge_cells_7*(int)(bed_pitch) + gauge_cells_8];
      real gauge_shares_4 = gauge_shares_row3[x];
      real state_1 = state_row0[gauge_cells_1*(int)(state_pitch) + gauge_cells_2];
      real chosen_1 = choose(state_1 > dry_depth,gauge_shares_1,REAL(0.0));
      real state_2 = state_row0[gauge_cells_3*(int)(state_pitch) + gauge_cells_4];
      real chosen_2 = choose(state_2 > dry_depth,gauge_shares_2,REAL(0.0));
      real state_3 = state_row0[gauge_cells_5*(int)(state_pitch) + gauge_cells_6];
      real chosen_3 = choose(state_3 > dry_depth,gauge_shares_3,REAL(0.0));
      real state_4 = state_row0[gauge_cells_7*(int)(state_pitch) + gauge_cells_8];
      real chosen_4 = choose(state_4 > dry_depth,gauge_shares_4,REAL(0.0));
      real wet_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      real eta_1 = bed_1 + state_1;
      real eta_2 = bed_2 + state_2;
      real eta_3 = bed_3 + state_3;
      real eta_4 = bed_4 + state_4;
      real chosen_5 = choose(wet_1 > REAL(1e-06),(chosen_1*eta_1 + chosen_2*eta_2 + chosen_3*eta_3 + chosen_4*eta_4)/larger(REAL(1e-06),wet_1),bed_1*gauge_shares_1 + bed_2*gauge_shares_2 + bed_3*gauge_shares_3 + bed_4*gauge_shares_4);
      readings_row0[x] = chosen_5;
    }
  }
}
