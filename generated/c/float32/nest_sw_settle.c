/* Correct the cells outside.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_settle)
{
  FIELD(float, areas, 0);
  FIELD(float, crossed, 1);
  FIELD(int, edge, 2);
  FIELD(float, owed, 3);
  FIELD(float, state, 4);
  FIELD(float, taken, 5);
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
      float state_1 = state[0][edge_1][edge_2];
      float state_2 = state[3][edge_1][edge_2];
      int edge_3 = edge_row2[x];
      float areas_1 = areas_row0[edge_1];
      float owed_1 = owed_row0[x];
      float taken_1 = taken_row0[x];
      float crossed_1 = crossed_row0[x];
      float crossed_2 = crossed_row1[x];
      float unmatched_1 = crossed_1 + crossed_2 - taken_1;
      float due_1 = owed_1 + unmatched_1;
      float chosen_1 = choose(edge_3 < 0,due_1/areas_1,0.0f);
      float change_1 = chosen_1 + state_2;
      float height_1 = larger(0.0f,change_1 + state_1);
      float added_1 = height_1 - state_1;
      float chosen_2 = choose(height_1 > 0.0f,-added_1 + change_1,0.0f);
      float state_3 = state[1][edge_1][edge_2];
      float held_1 = smaller(0.0f,chosen_1/larger(1e-30f,state_1));
      float kept_1 = 1.0f + larger(-1.0f,held_1);
      float new_1 = kept_1*state_3;
      float state_4 = state[2][edge_1][edge_2];
      float new_2 = kept_1*state_4;
      float taken_2 = taken_row1[ilarger(0,edge_3)];
      float chosen_3 = choose(edge_3 < 0,smaller(0.0f,areas_1*state_1 + due_1),owed_1 - larger(0.0f,taken_1) + larger(0.0f,-taken_2));
      state[0][edge_1][edge_2] = height_1;
      state[3][edge_1][edge_2] = chosen_2;
      state[1][edge_1][edge_2] = new_1;
      state[2][edge_1][edge_2] = new_2;
      owed_row0[x] = chosen_3;
    }
  }
}
