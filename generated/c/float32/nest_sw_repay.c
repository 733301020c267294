/* Correct the cells inside.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_repay)
{
  FIELD(float, areas, 0);
  FIELD(int, edge, 1);
  FIELD(float, holdings, 2);
  FIELD(float, owed, 3);
  FIELD(float, state, 4);
  const int left = ints[slot[0]];
  const int top = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(edge_row0, edge[2][0][x_0]);
    ROW(edge_row1, edge[3][0][x_0]);
    ROW(areas_row0, areas[0][0][0]);
    ROW(owed_row0, owed[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int edge_1 = edge_row0[x];
      int edge_2 = edge_row1[x];
      float state_1 = state[0][edge_1][edge_2];
      float areas_1 = areas_row0[edge_1];
      float owed_1 = owed_row0[x];
      float holdings_1 = holdings[0][edge_1 - top][edge_2 - left];
      float holdings_2 = holdings[1][edge_1 - top][edge_2 - left];
      float left_over_1 = holdings_1 + holdings_2;
      float paid_1 = larger(owed_1,-areas_1*left_over_1);
      float state_2 = state[3][edge_1][edge_2];
      float change_1 = state_2 + paid_1/areas_1;
      float height_1 = larger(0.0f,change_1 + state_1);
      float added_1 = height_1 - state_1;
      float chosen_1 = choose(height_1 > 0.0f,-added_1 + change_1,0.0f);
      float state_3 = state[1][edge_1][edge_2];
      float held_1 = smaller(0.0f,paid_1/(areas_1*larger(1e-30f,state_1)));
      float kept_1 = 1.0f + larger(-1.0f,held_1);
      float new_1 = kept_1*state_3;
      float state_4 = state[2][edge_1][edge_2];
      float new_2 = kept_1*state_4;
      float new_3 = holdings_2 + paid_1/areas_1;
      float new_4 = owed_1 - paid_1;
      state[0][edge_1][edge_2] = height_1;
      state[3][edge_1][edge_2] = chosen_1;
      state[1][edge_1][edge_2] = new_1;
      state[2][edge_1][edge_2] = new_2;
      holdings[1][edge_1 - top][edge_2 - left] = new_3;
      owed_row0[x] = new_4;
    }
  }
}
