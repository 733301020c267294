/* Correct the cells outside.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_settle)
{
  FIELD(double, areas, 0);
  FIELD(double, crossed, 1);
  FIELD(int, edge, 2);
  FIELD(double, owed, 3);
  FIELD(double, rest_depth, 4);
  FIELD(double, state, 5);
  FIELD(double, taken, 6);
  const int first_entry = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(edge_row0, edge[0][0][x_0]);
    ROW(edge_row1, edge[1][0][x_0]);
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
      double rest_depth_1 = rest_depth[0][edge_1][edge_2];
      double state_1 = state[0][edge_1][edge_2];
      int edge_3 = edge_row2[x];
      double areas_1 = areas_row0[edge_1];
      double owed_1 = owed_row0[x];
      double taken_1 = taken_row0[x];
      double crossed_1 = crossed_row0[x];
      double crossed_2 = crossed_row1[x];
      double unmatched_1 = crossed_1 + crossed_2 - taken_1;
      double due_1 = owed_1 + unmatched_1;
      double chosen_1 = choose(edge_3 < 0,due_1/areas_1,0.0);
      double height_1 = larger(-rest_depth_1,chosen_1 + state_1);
      double taken_2 = taken_row1[ilarger(0,edge_3)];
      double h_1 = rest_depth_1 + state_1;
      double chosen_2 = choose(edge_3 < 0,smaller(0.0,areas_1*h_1 + due_1),owed_1 - larger(0.0,taken_1) + larger(0.0,-taken_2));
      state[0][edge_1][edge_2] = height_1;
      owed_row0[x] = chosen_2;
    }
  }
}
