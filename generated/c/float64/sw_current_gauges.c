/* The velocity at each gauge.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_current_gauges)
{
  FIELD(int, gauge_cells, 0);
  FIELD(real, gauge_shares, 1);
  FIELD(real, readings, 2);
  FIELD(real, state, 3);
  const real dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(gauge_cells_row0, gauge_cells[0][0][x_0]);
    ROW(gauge_cells_row1, gauge_cells[1][0][x_0]);
    ROW(state_row0, state[0][0][0]);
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
    ROW(state_row1, state[1][0][0]);
    ROW(state_row2, state[2][0][0]);
    ROW(readings_row0, readings[0][0][x_0]);
    ROW(readings_row1, readings[1][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int gauge_cells_1 = gauge_cells_row0[x];
      int gauge_cells_2 = gauge_cells_row1[x];
      real state_1 = state_row0[gauge_cells_1*(int)(state_pitch) + gauge_cells_2];
      real gauge_shares_1 = gauge_shares_row0[x];
      real chosen_1 = choose(state_1 > dry_depth,gauge_shares_1,REAL(0.0));
      int gauge_cells_3 = gauge_cells_row2[x];
      int gauge_cells_4 = gauge_cells_row3[x];
      real state_2 = state_row0[gauge_cells_3*(int)(state_pitch) + gauge_cells_4];
      real gauge_shares_2 = gauge_shares_row1[x];
      real chosen_2 = choose(state_2 > dry_depth,gauge_shares_2,REAL(0.0));
      int gauge_cells_5 = gauge_cells_row4[x];
      int gauge_cells_6 = gauge_cells_row5[x];
      real state_3 = state_row0[gauge_cells_5*(int)(state_pitch) + gauge_cells_6];
      real gauge_shares_3 = gauge_shares_row2[x];
      real chosen_3 = choose(state_3 > dry_depth,gauge_shares_3,REAL(0.0));
      int gauge_cells_7 = gauge_cells_row6[x];
      int gauge_cells_8 = gauge_cells_row7[x];
      real state_4 = state_row0[gauge_cells_7*(int)(state_pitch) + gauge_cells_8];
      real gauge_shares_4 = gauge_shares_row3[x];
      real chosen_4 = choose(state_4 > dry_depth,gauge_shares_4,REAL(0.0));
      real wet_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      real state_5 = state_row1[gauge_cells_1*(int)(state_pitch) + gauge_cells_2];
      real u_1 = state_5/larger(state_1,dry_depth);
      real state_6 = state_row1[gauge_cells_3*(int)(state_pitch) + gauge_cells_4];
      real u_2 = state_6/larger(state_2,dry_depth);
      real state_7 = state_row1[gauge_cells_5*(int)(state_pitch) + gauge_cells_6];
      real u_3 = state_7/larger(state_3,dry_depth);
      real state_8 = state_row1[gauge_cells_7*(int)(state_pitch) + gauge_cells_8];
      real u_4 = state_8/larger(state_4,dry_depth);
      real chosen_5 = choose(wet_1 > REAL(1e-06),(chosen_1*u_1 + chosen_2*u_2 + chosen_3*u_3 + chosen_4*u_4)/larger(REAL(1e-06),wet_1),REAL(0.0));
      real state_9 = state_row2[gauge_cells_1*(int)(state_pitch) + gauge_cells_2];
      real u_5 = state_9/larger(state_1,dry_depth);
      real state_10 = state_row2[gauge_cells_3*(int)(state_pitch) + gauge_cells_4];
      real u_6 = state_10/larger(state_2,dry_depth);
      real state_11 = state_row2[gauge_cells_5*(int)(state_pitch) + gauge_cells_6];
      real u_7 = state_11/larger(state_3,dry_depth);
      real state_12 = state_row2[gauge_cells_7*(int)(state_pitch) + gauge_cells_8];
      real u_8 = state_12/larger(state_4,dry_depth);
      real chosen_6 = choose(wet_1 > REAL(1e-06),(chosen_1*u_5 + chosen_2*u_6 + chosen_3*u_7 + chosen_4*u_8)/larger(REAL(1e-06),wet_1),REAL(0.0));
      readings_row0[x] = chosen_5;
      readings_row1[x] = chosen_6;
    }
  }
}
