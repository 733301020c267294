/* The concentration at each gauge, and more than any where that is dry.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_tracer_gauges)
{
  FIELD(int, gauge_cells, 0);
  FIELD(real, gauge_shares, 1);
  FIELD(real, readings, 2);
  FIELD(real, state, 3);
  FIELD(real, tracer, 4);
  const real dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(gauge_shares_row0, gauge_shares[0][0][x_0]);
    ROW(gauge_shares_row1, gauge_shares[0][1][x_0]);
    ROW(gauge_shares_row2, gauge_shares[0][2][x_0]);
    ROW(gauge_shares_row3, gauge_shares[0][3][x_0]);
    ROW(gauge_cells_row0, gauge_cells[0][0][x_0]);
    ROW(gauge_cells_row1, gauge_cells[1][0][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(gauge_cells_row2, gauge_cells[0][1][x_0]);
    ROW(gauge_cells_row3, gauge_cells[1][1][x_0]);
    ROW(gauge_cells_row4, gauge_cells[0][2][x_0]);
    ROW(gauge_cells_row5, gauge_cells[1][2][x_0]);
    ROW(gauge_cells_row6, gauge_cells[0][3][x_0]);
    ROW(gauge_cells_row7, gauge_cells[1][3][x_0]);
    ROW(tracer_row0, tracer[0][0][0]);
    ROW(readings_row0, readings[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real gauge_shares_1 = gauge_shares_row0[x];
      real gauge_shares_2 = gauge_shares_row1[x];
      real gauge_shares_3 = gauge_shares_row2[x];
      real gauge_shares_4 = gauge_shares_row3[x];
      int gauge_cells_1 = gauge_cells_row0[x];
      int gauge_cells_2 = gauge_cells_row1[x];
      real state_1 = state_row0[gauge_cells_1*(int)(state_pitch) + gauge_cells_2];
      real chosen_1 = choose(state_1 > dry_depth,gauge_shares_1,REAL(0.0));
      int gauge_cells_3 = gauge_cells_row2[x];
      int gauge_cells_4 = gauge_cells_row3[x];
      real state_2 = state_row0[gauge_cells_3*(int)(state_pitch) + gauge_cells_4];
      real chosen_2 = choose(state_2 > dry_depth,gauge_shares_2,REAL(0.0));
      int gauge_cells_5 = gauge_cells_row4[x];
      int gauge_cells_6 = gauge_cells_row5[x];
      real state_3 = state_row0[gauge_cells_5*(int)(state_pitch) + gauge_cells_6];
      real chosen_3 = choose(state_3 > dry_depth,gauge_shares_3,REAL(0.0));
      int gauge_cells_7 = gauge_cells_row6[x];
      int gauge_cells_8 = gauge_cells_row7[x];
      real state_4 = state_row0[gauge_cells_7*(int)(state_pitch) + gauge_cells_8];
      real chosen_4 = choose(state_4 > dry_depth,gauge_shares_4,REAL(0.0));
      real wet_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      real tracer_1 = tracer_row0[gauge_cells_1*(int)(tracer_pitch) + gauge_cells_2];
      real tracer_2 = tracer_row0[gauge_cells_3*(int)(tracer_pitch) + gauge_cells_4];
      real tracer_3 = tracer_row0[gauge_cells_5*(int)(tracer_pitch) + gauge_cells_6];
      real tracer_4 = tracer_row0[gauge_cells_7*(int)(tracer_pitch) + gauge_cells_8];
      real chosen_5 = choose(wet_1 > REAL(1e-06),(chosen_1*tracer_1 + chosen_2*tracer_2 + chosen_3*tracer_3 + chosen_4*tracer_4)/larger(REAL(1e-06),wet_1),REAL(1e+30)*gauge_shares_1 + REAL(1e+30)*gauge_shares_2 + REAL(1e+30)*gauge_shares_3 + REAL(1e+30)*gauge_shares_4);
      readings_row0[x] = chosen_5;
    }
  }
}
