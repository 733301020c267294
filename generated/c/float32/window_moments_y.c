/* Sum the flow and its products along y.
   Written by `lugen generate`; do not edit. */
KERNEL(window_moments_y)
{
  FIELD(float, flow, 0);
  FIELD(float, totals, 1);
  const int first = ints[slot[0]];
  const float keep = reals[slot[1]];
  const int radius = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int k_1 = ismaller(radius,first - radius);
    float chosen_2 = choose(radius >= first - radius,1.0f,0.0f);
    int k_2 = ismaller(radius,first - radius + 1);
    float chosen_3 = choose(radius >= first - radius + 1,1.0f,0.0f);
    int k_3 = ismaller(radius,first - radius + 2);
    float chosen_4 = choose(radius >= first - radius + 2,1.0f,0.0f);
    int k_4 = ismaller(radius,first - radius + 3);
    float chosen_5 = choose(radius >= first - radius + 3,1.0f,0.0f);
    int k_5 = ismaller(radius,first - radius + 4);
    float chosen_6 = choose(radius >= first - radius + 4,1.0f,0.0f);
    int k_6 = ismaller(radius,first - radius + 5);
    float chosen_7 = choose(radius >= first - radius + 5,1.0f,0.0f);
    int k_7 = ismaller(radius,first - radius + 6);
    float chosen_8 = choose(radius >= first - radius + 6,1.0f,0.0f);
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
      float totals_1 = totals_row0[x];
      float chosen_1 = choose(keep > 0.0f,totals_1,0.0f);
      float flow_1 = flow_row0[x];
      float counted_1 = chosen_2*flow_1;
      float flow_2 = flow_row1[x];
      float counted_2 = chosen_3*flow_2;
      float flow_3 = flow_row2[x];
      float counted_3 = chosen_4*flow_3;
      float flow_4 = flow_row3[x];
      float counted_4 = chosen_5*flow_4;
      float flow_5 = flow_row4[x];
      float counted_5 = chosen_6*flow_5;
      float flow_6 = flow_row5[x];
      float counted_6 = chosen_7*flow_6;
      float flow_7 = flow_row6[x];
      float counted_7 = chosen_8*flow_7;
      float new_1 = chosen_1 + counted_1 + counted_2 + counted_3 + counted_4 + counted_5 + counted_6 + counted_7;
      float totals_2 = totals_row1[x];
      float chosen_9 = choose(keep > 0.0f,totals_2,0.0f);
      float flow_8 = flow_row7[x];
      float counted_8 = chosen_2*flow_8;
      float flow_9 = flow_row8[x];
      float counted_9 = chosen_3*flow_9;
      float flow_10 = flow_row9[x];
      float counted_10 = chosen_4*flow_10;
      float flow_11 = flow_row10[x];
      float counted_11 = chosen_5*flow_11;
      float flow_12 = flow_row11[x];
      float counted_12 = chosen_6*flow_12;
      float flow_13 = flow_row12[x];
      float counted_13 = chosen_7*flow_13;
      float flow_14 = flow_row13[x];
      float counted_14 = chosen_8*flow_14;
      float new_2 = chosen_9 + counted_10 + counted_11 + counted_12 + counted_13 + counted_14 + counted_8 + counted_9;
      float flow_15 = flow_row14[x];
      float flow_16 = flow_row15[x];
      float flow_17 = flow_row16[x];
      float flow_18 = flow_row17[x];
      float flow_19 = flow_row18[x];
      float flow_20 = flow_row19[x];
      float flow_21 = flow_row20[x];
      float totals_3 = totals_row2[x];
      float chosen_10 = choose(keep > 0.0f,totals_3,0.0f);
      float new_3 = chosen_10 + chosen_2*flow_15 + chosen_3*flow_16 + chosen_4*flow_17 + chosen_5*flow_18 + chosen_6*flow_19 + chosen_7*flow_20 + chosen_8*flow_21;
      float totals_4 = totals_row3[x];
      float chosen_11 = choose(keep > 0.0f,totals_4,0.0f);
      float new_4 = chosen_11 + counted_1*flow_1 + counted_2*flow_2 + counted_3*flow_3 + counted_4*flow_4 + counted_5*flow_5 + counted_6*flow_6 + counted_7*flow_7;
      float totals_5 = totals_row4[x];
      float chosen_12 = choose(keep > 0.0f,totals_5,0.0f);
      float new_5 = chosen_12 + counted_1*flow_8 + counted_2*flow_9 + counted_3*flow_10 + counted_4*flow_11 + counted_5*flow_12 + counted_6*flow_13 + counted_7*flow_14;
      float totals_6 = totals_row5[x];
      float chosen_13 = choose(keep > 0.0f,totals_6,0.0f);
      float new_6 = chosen_13 + counted_10*flow_10 + counted_11*flow_11 + counted_12*flow_12 + counted_13*flow_13 + counted_14*flow_14 + counted_8*flow_8 + counted_9*flow_9;
      totals_row0[x] = new_1;
      totals_row1[x] = new_2;
      totals_row2[x] = new_3;
      totals_row3[x] = new_4;
      totals_row4[x] = new_5;
      totals_row5[x] = new_6;
    }
  }
}
