/* Correct the cells outside.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_reflux)
{
  FIELD(real, areas, 0);
  FIELD(real, crossed, 1);
  FIELD(int, edge, 2);
  FIELD(real, owed, 3);
  FIELD(real, rest_depth, 4);
  FIELD(real, state, 5);
  FIELD(real, taken, 6);
  const int first_entry = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(edge_row0, edge[0][0][x_0]);
    ROW(edge_row1, edge[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(edge_row2, edge[4][0][x_0]);
    ROW(areas_row0, areas[0][0][0]);
    ROW(owed_row0, owed[0][0][x_0]);
    ROW(taken_row0, taken[0][0][first_entry + x_0]);
    ROW(crossed_row0, crossed[0][0][first_entry + x_0]);
    ROW(crossed_row1, crossed[1][0][first_entry + x_0]);
    ROW(taken_row1, taken[0][0][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int edge_1 = edge_row0[x];
      int edge_2 = edge_row1[x];
      real rest_depth_1 = rest_depth_row0[edge_1*(int)(rest_depth_pitch) + edge_2];
      real state_1 = state_row0[edge_1*(int)(state_pitch) + edge_2];
      int edge_3 = edge_row2[x];
      real areas_1 = areas_row0[edge_1];
      real owed_1 = owed_row0[x];
      real taken_1 = taken_row0[x];
      real crossed_1 = crossed_row0[x];
      real crossed_2 = crossed_row1[x];
      real unmatched_1 = crossed_1 + crossed_2 - taken_1;
      real due_1 = owed_1 + unmatched_1;
      real chosen_1 = choose(edge_3 < 0,due_1/areas_1,REAL(0.0));
      real height_1 = larger(-rest_depth_1,chosen_1 + state_1);
      real taken_2 = taken_row1[ilarger(0,edge_3)];
      real h_1 = rest_depth_1 + state_1;
      real chosen_2 = choose(edge_3 < 0,smaller(REAL(0.0),areas_1*h_1 + due_1),owed_1 - larger(REAL(0.0),taken_1) + larger(REAL(0.0),-taken_2));
      state[0][edge_1][edge_2] = height_1;
      owed_row0[x] = chosen_2;
    }
  }
}
