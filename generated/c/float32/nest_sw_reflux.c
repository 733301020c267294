/* Correct the cells outside.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_reflux)
{
  FIELD(real, areas, 0);
  FIELD(real, crossed, 1);
  FIELD(int, edge, 2);
  FIELD(real, owed, 3);
  FIELD(real, state, 4);
  FIELD(real, taken, 5);
  const int first_entry = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(edge_row0, edge[0][0][x_0]);
    ROW(edge_row1, edge[1][0][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(state_row1, state[3][0][0]);
    ROW(edge_row2, edge[4][0][x_0]);
    ROW(areas_row0, areas[0][0][0]);
    ROW(owed_row0, owed[0][0][x_0]);
    ROW(taken_row0, taken[0][0][first_entry + x_0]);
    ROW(crossed_row0, crossed[0][0][first_entry + x_0]);
    ROW(crossed_row1, crossed[1][0][first_entry + x_0]);
    ROW(state_row2, state[1][0][0]);
    ROW(state_row3, state[2][0][0]);
    ROW(taken_row1, taken[0][0][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int edge_1 = edge_row0[x];
      int edge_2 = edge_row1[x];
      real state_1 = state_row0[edge_1*(int)(state_pitch) + edge_2];
      real state_2 = state_row1[edge_1*(int)(state_pitch) + edge_2];
      int edge_3 = edge_row2[x];
      real areas_1 = areas_row0[edge_1];
      real owed_1 = owed_row0[x];
      real taken_1 = taken_row0[x];
      real crossed_1 = crossed_row0[x];
      real crossed_2 = crossed_row1[x];
      real unmatched_1 = crossed_1 + crossed_2 - taken_1;
      real due_1 = owed_1 + unmatched_1;
      real chosen_1 = choose(edge_3 < 0,due_1/areas_1,REAL(0.0));
      real change_1 = chosen_1 + state_2;
      real height_1 = larger(REAL(0.0),change_1 + state_1);
      real added_1 = height_1 - state_1;
      real chosen_2 = choose(height_1 > REAL(0.0),-added_1 + change_1,REAL(0.0));
      real state_3 = state_row2[edge_1*(int)(state_pitch) + edge_2];
      real held_1 = smaller(REAL(0.0),chosen_1/larger(REAL(1e-30),state_1));
      real kept_1 = REAL(1.0) + larger(-REAL(1.0),held_1);
      real new_1 = kept_1*state_3;
      real state_4 = state_row3[edge_1*(int)(state_pitch) + edge_2];
      real new_2 = kept_1*state_4;
      real taken_2 = taken_row1[ilarger(0,edge_3)];
      real chosen_3 = choose(edge_3 < 0,smaller(REAL(0.0),areas_1*state_1 + due_1),owed_1 - larger(REAL(0.0),taken_1) + larger(REAL(0.0),-taken_2));
      state[0][edge_1][edge_2] = height_1;
      state[3][edge_1][edge_2] = chosen_2;
      state[1][edge_1][edge_2] = new_1;
      state[2][edge_1][edge_2] = new_2;
      owed_row0[x] = chosen_3;
    }
  }
}
