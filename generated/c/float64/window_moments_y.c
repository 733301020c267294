/* Sum the flow and its products along y.
   Written by `lugen generate`; do not edit. */
KERNEL(window_moments_y)
{
  FIELD(real, flow, 0);
  FIELD(real, totals, 1);
  const int first = ints[slot[0]];
  const real keep = reals[slot[1]];
  const int radius = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int k_1 = ismaller(radius,first - radius);
    real chosen_2 = choose(radius >= first - radius,REAL(1.0),REAL(0.0));
    int k_2 = ismaller(radius,first - radius + 1);
    real chosen_3 = choose(radius >= first - radius + 1,REAL(1.0),REAL(0.0));
    int k_3 = ismaller(radius,first - radius + 2);
    real chosen_4 = choose(radius >= first - radius + 2,REAL(1.0),REAL(0.0));
    int k_4 = ismaller(radius,first - radius + 3);
    real chosen_5 = choose(radius >= first - radius + 3,REAL(1.0),REAL(0.0));
    int k_5 = ismaller(radius,first - radius + 4);
    real chosen_6 = choose(radius >= first - radius + 4,REAL(1.0),REAL(0.0));
    int k_6 = ismaller(radius,first - radius + 5);
    real chosen_7 = choose(radius >= first - radius + 5,REAL(1.0),REAL(0.0));
    int k_7 = ismaller(radius,first - radius + 6);
    real chosen_8 = choose(radius >= first - radius + 6,REAL(1.0),REAL(0.0));
    ROW(totals_row0, totals[0][y][x_0]);
    ROW(flow_row0, flow[0][k_1 + y][x_0]);
    ROW(flow_row1, flow[0][k_2 + y][x_0]);
    ROW(flow_row2, flow[0][k_3 + y][x_0]);
    ROW(flow_row3, flow[0][k_4 + y][x_0]);
    ROW(flow_row4, flow[0][k_5 + y][x_0]);
    ROW(flow_row5, flow[0][k_6 + y][x_0]);
    ROW(flow_row6, flow[0][k_7 + y][x_0]);
    ROW(totals_row1, totals[1][y][x_0]);
    ROW(flow_row7, flow[1][k_1 + y][x_0]);
    ROW(flow_row8, flow[1][k_2 + y][x_0]);
    ROW(flow_row9, flow[1][k_3 + y][x_0]);
    ROW(flow_row10, flow[1][k_4 + y][x_0]);
    ROW(flow_row11, flow[1][k_5 + y][x_0]);
    ROW(flow_row12, flow[1][k_6 + y][x_0]);
    ROW(flow_row13, flow[1][k_7 + y][x_0]);
    ROW(flow_row14, flow[2][k_1 + y][x_0]);
    ROW(flow_row15, flow[2][k_2 + y][x_0]);
    ROW(flow_row16, flow[2][k_3 + y][x_0]);
    ROW(flow_row17, flow[2][k_4 + y][x_0]);
    ROW(flow_row18, flow[2][k_5 + y][x_0]);
    ROW(flow_row19, flow[2][k_6 + y][x_0]);
    ROW(flow_row20, flow[2][k_7 + y][x_0]);
    ROW(totals_row2, totals[2][y][x_0]);
    ROW(totals_row3, totals[3][y][x_0]);
    ROW(totals_row4, totals[4][y][x_0]);
    ROW(totals_row5, totals[5][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real totals_1 = totals_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),totals_1,REAL(0.0));
      real flow_1 = flow_row0[x];
      real counted_1 = chosen_2*flow_1;
      real flow_2 = flow_row1[x];
      real counted_2 = chosen_3*flow_2;
      real flow_3 = flow_row2[x];
      real counted_3 = chosen_4*flow_3;
      real flow_4 = flow_row3[x];
      real counted_4 = chosen_5*flow_4;
      real flow_5 = flow_row4[x];
      real counted_5 = chosen_6*flow_5;
      real flow_6 = flow_row5[x];
      real counted_6 = chosen_7*flow_6;
      real flow_7 = flow_row6[x];
      real counted_7 = chosen_8*flow_7;
      real new_1 = chosen_1 + counted_1 + counted_2 + counted_3 + counted_4 + counted_5 + counted_6 + counted_7;
      real totals_2 = totals_row1[x];
      real chosen_9 = choose(keep > REAL(0.0),totals_2,REAL(0.0));
      real flow_8 = flow_row7[x];
      real counted_8 = chosen_2*flow_8;
      real flow_9 = flow_row8[x];
      real counted_9 = chosen_3*flow_9;
      real flow_10 = flow_row9[x];
      real counted_10 = chosen_4*flow_10;
      real flow_11 = flow_row10[x];
      real counted_11 = chosen_5*flow_11;
      real flow_12 = flow_row11[x];
      real counted_12 = chosen_6*flow_12;
      real flow_13 = flow_row12[x];
      real counted_13 = chosen_7*flow_13;
      real flow_14 = flow_row13[x];
      real counted_14 = chosen_8*flow_14;
      real new_2 = chosen_9 + counted_10 + counted_11 + counted_12 + counted_13 + counted_14 + counted_8 + counted_9;
      real flow_15 = flow_row14[x];
      real flow_16 = flow_row15[x];
      real flow_17 = flow_row16[x];
      real flow_18 = flow_row17[x];
      real flow_19 = flow_row18[x];
      real flow_20 = flow_row19[x];
      real flow_21 = flow_row20[x];
      real totals_3 = totals_row2[x];
      real chosen_10 = choose(keep > REAL(0.0),totals_3,REAL(0.0));
      real new_3 = chosen_10 + chosen_2*flow_15 + chosen_3*flow_16 + chosen_4*flow_17 + chosen_5*flow_18 + chosen_6*flow_19 + chosen_7*flow_20 + chosen_8*flow_21;
      real totals_4 = totals_row3[x];
      real chosen_11 = choose(keep > REAL(0.0),totals_4,REAL(0.0));
      real new_4 = chosen_11 + counted_1*flow_1 + counted_2*flow_2 + counted_3*flow_3 + counted_4*flow_4 + counted_5*flow_5 + counted_6*flow_6 + counted_7*flow_7;
      real totals_5 = totals_row4[x];
      real chosen_12 = choose(keep > REAL(0.0),totals_5,REAL(0.0));
      real new_5 = chosen_12 + counted_1*flow_8 + counted_2*flow_9 + counted_3*flow_10 + counted_4*flow_11 + counted_5*flow_12 + counted_6*flow_13 + counted_7*flow_14;
      real totals_6 = totals_row5[x];
      real chosen_13 = choose(keep > REAL(0.0),totals_6,REAL(0.0));
      real new_6 = chosen_13 + counted_10*flow_10 + counted_11*flow_11 + counted_12*flow_12 + counted_13*flow_13 + counted_14*flow_14 + counted_8*flow_8 + counted_9*flow_9;
      totals_row0[x] = new_1;
      totals_row1[x] = new_2;
      totals_row2[x] = new_3;
      totals_row3[x] = new_4;
      totals_row4[x] = new_5;
      totals_row5[x] = new_6;
    }
  }
}
