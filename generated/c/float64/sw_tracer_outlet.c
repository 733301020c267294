/* A tracer in a mask's ghost cells.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_tracer_outlet)
{
  FIELD(real, bed, 0);
  FIELD(real, follows, 1);
  FIELD(int, outlet_cells, 2);
  FIELD(real, passing, 3);
  FIELD(real, state, 4);
  FIELD(real, tracer, 5);
  const real dt = reals[slot[0]];
  const real keep = reals[slot[1]];
  const real weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    ROW(outlet_cells_row0, outlet_cells[2][0][x_0]);
    ROW(outlet_cells_row1, outlet_cells[3][0][x_0]);
    ROW(tracer_row0, tracer[0][0][0]);
    ROW(outlet_cells_row2, outlet_cells[0][0][x_0]);
    ROW(outlet_cells_row3, outlet_cells[1][0][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(tracer_row1, tracer[1][0][0]);
    ROW(follows_row0, follows[0][0][x_0]);
    ROW(bed_row0, bed[0][0][0]);
    ROW(outlet_cells_row4, outlet_cells[8][0][x_0]);
    ROW(outlet_cells_row5, outlet_cells[9][0][x_0]);
    ROW(outlet_cells_row6, outlet_cells[6][0][x_0]);
    ROW(outlet_cells_row7, outlet_cells[7][0][x_0]);
    ROW(outlet_cells_row8, outlet_cells[4][0][x_0]);
    ROW(outlet_cells_row9, outlet_cells[5][0][x_0]);
    ROW(passing_row0, passing[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int outlet_cells_1 = outlet_cells_row0[x];
      int outlet_cells_2 = outlet_cells_row1[x];
      real tracer_1 = tracer_row0[outlet_cells_1*(int)(tracer_pitch) + outlet_cells_2];
      int outlet_cells_3 = outlet_cells_row2[x];
      int outlet_cells_4 = outlet_cells_row3[x];
      real state_1 = state_row0[outlet_cells_3*(int)(state_pitch) + outlet_cells_4];
      real tracer_2 = tracer_row0[outlet_cells_3*(int)(tracer_pitch) + outlet_cells_4];
      real tracer_3 = tracer_row1[outlet_cells_3*(int)(tracer_pitch) + outlet_cells_4];
      real mass_1 = state_1*tracer_2 + tracer_3;
      real follows_1 = follows_row0[x];
      real state_2 = state_row0[outlet_cells_1*(int)(state_pitch) + outlet_cells_2];
      real bed_1 = bed_row0[outlet_cells_3*(int)(bed_pitch) + outlet_cells_4];
      real bed_2 = bed_row0[outlet_cells_1*(int)(bed_pitch) + outlet_cells_2];
      real eta_1 = bed_2 + state_2;
      int outlet_cells_5 = outlet_cells_row4[x];
      int outlet_cells_6 = outlet_cells_row5[x];
      real bed_3 = bed_row0[outlet_cells_5*(int)(bed_pitch) + outlet_cells_6];
      real state_3 = state_row0[outlet_cells_5*(int)(state_pitch) + outlet_cells_6];
      real eta_2 = bed_3 + state_3;
      int outlet_cells_7 = outlet_cells_row6[x];
      int outlet_cells_8 = outlet_cells_row7[x];
      real bed_4 = bed_row0[outlet_cells_7*(int)(bed_pitch) + outlet_cells_8];
      real state_4 = state_row0[outlet_cells_7*(int)(state_pitch) + outlet_cells_8];
      real eta_3 = bed_4 + state_4;
      int outlet_cells_9 = outlet_cells_row8[x];
      int outlet_cells_10 = outlet_cells_row9[x];
      real bed_5 = bed_row0[outlet_cells_10 + outlet_cells_9*(int)(bed_pitch)];
      real state_5 = state_row0[outlet_cells_10 + outlet_cells_9*(int)(state_pitch)];
      real eta_4 = bed_5 + state_5;
      real room_1 = -bed_1 + smaller(smaller(smaller(eta_1,eta_2),eta_3),eta_4);
      real held_1 = smaller(state_2,room_1);
      real depth_1 = follows_1*larger(REAL(0.0),held_1);
      real change_1 = depth_1*tracer_1 - mass_1;
      real passing_1 = passing_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
      real new_2 = change_1*weight/dt + chosen_1;
      tracer[0][outlet_cells_3][outlet_cells_4] = tracer_1;
      tracer[1][outlet_cells_3][outlet_cells_4] = new_1;
      passing_row0[x] = new_2;
    }
  }
}
