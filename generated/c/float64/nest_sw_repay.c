/* Correct the cells inside.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_repay)
{
  FIELD(real, areas, 0);
  FIELD(int, edge, 1);
  FIELD(real, holdings, 2);
  FIELD(real, owed, 3);
  FIELD(real, state, 4);
  const int left = ints[slot[0]];
  const int top = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(edge_row0, edge[2][0][x_0]);
    ROW(edge_row1, edge[3][0][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(areas_row0, areas[0][0][0]);
    ROW(owed_row0, owed[0][0][x_0]);
    ROW(holdings_row0, holdings[0][0][0]);
    ROW(holdings_row1, holdings[1][0][0]);
    ROW(state_row1, state[1][0][0]);
    ROW(state_row2, state[2][0][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int edge_1 = edge_row0[x];
      int edge_2 = edge_row1[x];
      real state_1 = state_row0[edge_1*(int)(state_pitch) + edge_2];
      real areas_1 = areas_row0[edge_1];
      real owed_1 = owed_row0[x];
      real holdings_1 = holdings_row0[edge_2 - left + (edge_1 - top)*(int)(holdings_pitch)];
      real holdings_2 = holdings_row1[edge_2 - left + (edge_1 - top)*(int)(holdings_pitch)];
      real left_over_1 = holdings_1 + holdings_2;
      real paid_1 = larger(owed_1,-areas_1*left_over_1);
      real change_1 = paid_1/areas_1;
      real height_1 = larger(REAL(0.0),change_1 + state_1);
      real state_2 = state_row1[edge_1*(int)(state_pitch) + edge_2];
      real held_1 = smaller(REAL(0.0),paid_1/(areas_1*larger(REAL(1e-30),state_1)));
      real kept_1 = REAL(1.0) + larger(-REAL(1.0),held_1);
      real new_1 = kept_1*state_2;
      real state_3 = state_row2[edge_1*(int)(state_pitch) + edge_2];
      real new_2 = kept_1*state_3;
      real new_3 = holdings_2 + paid_1/areas_1;
      real new_4 = owed_1 - paid_1;
      state[0][edge_1][edge_2] = height_1;
      state[1][edge_1][edge_2] = new_1;
      state[2][edge_1][edge_2] = new_2;
      holdings[1][edge_1 - top][edge_2 - left] = new_3;
      owed_row0[x] = new_4;
    }
  }
}
