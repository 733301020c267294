/* Set the ghost cells of a mask.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_outlet)
{
  FIELD(real, bed, 0);
  FIELD(real, conveyance, 1);
  FIELD(real, follows, 2);
  FIELD(int, outlet_cells, 3);
  FIELD(real, passing, 4);
  FIELD(real, state, 5);
  const real dry_depth = reals[slot[0]];
  const real dt = reals[slot[1]];
  const real keep = reals[slot[2]];
  const real weight = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    ROW(follows_row0, follows[0][0][x_0]);
    ROW(outlet_cells_row0, outlet_cells[2][0][x_0]);
    ROW(outlet_cells_row1, outlet_cells[3][0][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(outlet_cells_row2, outlet_cells[0][0][x_0]);
    ROW(outlet_cells_row3, outlet_cells[1][0][x_0]);
    ROW(bed_row0, bed[0][0][0]);
    ROW(outlet_cells_row4, outlet_cells[8][0][x_0]);
    ROW(outlet_cells_row5, outlet_cells[9][0][x_0]);
    ROW(outlet_cells_row6, outlet_cells[6][0][x_0]);
    ROW(outlet_cells_row7, outlet_cells[7][0][x_0]);
    ROW(outlet_cells_row8, outlet_cells[4][0][x_0]);
    ROW(outlet_cells_row9, outlet_cells[5][0][x_0]);
    ROW(state_row1, state[1][0][0]);
    ROW(conveyance_row0, conveyance[0][0][x_0]);
    ROW(state_row2, state[2][0][0]);
    ROW(conveyance_row1, conveyance[1][0][x_0]);
    ROW(state_row3, state[3][0][0]);
    ROW(passing_row0, passing[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real follows_1 = follows_row0[x];
      int outlet_cells_1 = outlet_cells_row0[x];
      int outlet_cells_2 = outlet_cells_row1[x];
      real state_1 = state_row0[outlet_cells_1*(int)(state_pitch) + outlet_cells_2];
      int outlet_cells_3 = outlet_cells_row2[x];
      int outlet_cells_4 = outlet_cells_row3[x];
      real bed_1 = bed_row0[outlet_cells_3*(int)(bed_pitch) + outlet_cells_4];
      real bed_2 = bed_row0[outlet_cells_1*(int)(bed_pitch) + outlet_cells_2];
      real eta_1 = bed_2 + state_1;
      int outlet_cells_5 = outlet_cells_row4[x];
      int outlet_cells_6 = outlet_cells_row5[x];
      real bed_3 = bed_row0[outlet_cells_5*(int)(bed_pitch) + outlet_cells_6];
      real state_2 = state_row0[outlet_cells_5*(int)(state_pitch) + outlet_cells_6];
      real eta_2 = bed_3 + state_2;
      int outlet_cells_7 = outlet_cells_row6[x];
      int outlet_cells_8 = outlet_cells_row7[x];
      real bed_4 = bed_row0[outlet_cells_7*(int)(bed_pitch) + outlet_cells_8];
      real state_3 = state_row0[outlet_cells_7*(int)(state_pitch) + outlet_cells_8];
      real eta_3 = bed_4 + state_3;
      int outlet_cells_9 = outlet_cells_row8[x];
      int outlet_cells_10 = outlet_cells_row9[x];
      real bed_5 = bed_row0[outlet_cells_10 + outlet_cells_9*(int)(bed_pitch)];
      real state_4 = state_row0[outlet_cells_10 + outlet_cells_9*(int)(state_pitch)];
      real eta_4 = bed_5 + state_4;
      real room_1 = -bed_1 + smaller(smaller(smaller(eta_1,eta_2),eta_3),eta_4);
      real held_1 = smaller(state_1,room_1);
      real depth_1 = follows_1*larger(REAL(0.0),held_1);
      real state_5 = state_row1[outlet_cells_1*(int)(state_pitch) + outlet_cells_2];
      real u_1 = state_5/larger(state_1,dry_depth);
      real conveyance_1 = conveyance_row0[x];
      real inverse_cbrt_1 = inverse_cbrt(larger(depth_1,dry_depth));
      real chosen_1 = choose(magnitude(conveyance_1) > REAL(0.0),conveyance_1*depth_1*inverse_cbrt_1,u_1);
      real new_2 = chosen_1*depth_1;
      real state_6 = state_row2[outlet_cells_1*(int)(state_pitch) + outlet_cells_2];
      real u_2 = state_6/larger(state_1,dry_depth);
      real conveyance_2 = conveyance_row1[x];
      real chosen_2 = choose(magnitude(conveyance_2) > REAL(0.0),conveyance_2*depth_1*inverse_cbrt_1,u_2);
      real new_3 = chosen_2*depth_1;
      real state_7 = state_row0[outlet_cells_3*(int)(state_pitch) + outlet_cells_4];
      real state_8 = state_row3[outlet_cells_3*(int)(state_pitch) + outlet_cells_4];
      real change_1 = depth_1 - state_7 - state_8;
      real passing_1 = passing_row0[x];
      real chosen_3 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
      real new_4 = change_1*weight/dt + chosen_3;
      state[0][outlet_cells_3][outlet_cells_4] = depth_1;
      state[3][outlet_cells_3][outlet_cells_4] = new_1;
      state[1][outlet_cells_3][outlet_cells_4] = new_2;
      state[2][outlet_cells_3][outlet_cells_4] = new_3;
      passing_row0[x] = new_4;
    }
  }
}
