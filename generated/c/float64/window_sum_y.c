/* Sum the flow along one axis of the window.
   Written by `lugen generate`; do not edit. */
KERNEL(window_sum_y)
{
  FIELD(real, summed, 0);
  FIELD(real, totals, 1);
  const int first = ints[slot[0]];
  const real keep = reals[slot[1]];
  const int radius = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int k_1 = ismaller(radius,first - radius);
    real chosen_1 = choose(radius >= first - radius,REAL(1.0),REAL(0.0));
    int k_2 = ismaller(radius,first - radius + 1);
    real chosen_2 = choose(radius >= first - radius + 1,REAL(1.0),REAL(0.0));
    int k_3 = ismaller(radius,first - radius + 2);
    real chosen_3 = choose(radius >= first - radius + 2,REAL(1.0),REAL(0.0));
    int k_4 = ismaller(radius,first - radius + 3);
    real chosen_4 = choose(radius >= first - radius + 3,REAL(1.0),REAL(0.0));
    int k_5 = ismaller(radius,first - radius + 4);
    real chosen_5 = choose(radius >= first - radius + 4,REAL(1.0),REAL(0.0));
    int k_6 = ismaller(radius,first - radius + 5);
    real chosen_6 = choose(radius >= first - radius + 5,REAL(1.0),REAL(0.0));
    int k_7 = ismaller(radius,first - radius + 6);
    real chosen_7 = choose(radius >= first - radius + 6,REAL(1.0),REAL(0.0));
    ROW(summed_row0, summed[0][k_1 + y][x_0]);
    ROW(summed_row1, summed[0][k_2 + y][x_0]);
    ROW(summed_row2, summed[0][k_3 + y][x_0]);
    ROW(summed_row3, summed[0][k_4 + y][x_0]);
    ROW(summed_row4, summed[0][k_5 + y][x_0]);
    ROW(summed_row5, summed[0][k_6 + y][x_0]);
    ROW(summed_row6, summed[0][k_7 + y][x_0]);
    ROW(totals_row0, totals[0][y][x_0]);
    ROW(summed_row7, summed[1][k_1 + y][x_0]);
    ROW(summed_row8, summed[1][k_2 + y][x_0]);
    ROW(summed_row9, summed[1][k_3 + y][x_0]);
    ROW(summed_row10, summed[1][k_4 + y][x_0]);
    ROW(summed_row11, summed[1][k_5 + y][x_0]);
    ROW(summed_row12, summed[1][k_6 + y][x_0]);
    ROW(summed_row13, summed[1][k_7 + y][x_0]);
    ROW(totals_row1, totals[1][y][x_0]);
    ROW(summed_row14, summed[2][k_1 + y][x_0]);
    ROW(summed_row15, summed[2][k_2 + y][x_0]);
    ROW(summed_row16, summed[2][k_3 + y][x_0]);
    ROW(summed_row17, summed[2][k_4 + y][x_0]);
    ROW(summed_row18, summed[2][k_5 + y][x_0]);
    ROW(summed_row19, summed[2][k_6 + y][x_0]);
    ROW(summed_row20, summed[2][k_7 + y][x_0]);
    ROW(totals_row2, totals[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real summed_1 = summed_row0[x];
      real summed_2 = summed_row1[x];
      real summed_3 = summed_row2[x];
      real summed_4 = summed_row3[x];
      real summed_5 = summed_row4[x];
      real summed_6 = summed_row5[x];
      real summed_7 = summed_row6[x];
      real totals_1 = totals_row0[x];
      real chosen_8 = choose(keep > REAL(0.0),totals_1,REAL(0.0));
      real new_1 = chosen_1*summed_1 + chosen_2*summed_2 + chosen_3*summed_3 + chosen_4*summed_4 + chosen_5*summed_5 + chosen_6*summed_6 + chosen_7*summed_7 + chosen_8;
      real summed_8 = summed_row7[x];
      real summed_9 = summed_row8[x];
      real summed_10 = summed_row9[x];
      real summed_11 = summed_row10[x];
      real summed_12 = summed_row11[x];
      real summed_13 = summed_row12[x];
      real summed_14 = summed_row13[x];
      real totals_2 = totals_row1[x];
      real chosen_9 = choose(keep > REAL(0.0),totals_2,REAL(0.0));
      real new_2 = chosen_1*summed_8 + chosen_2*summed_9 + chosen_3*summed_10 + chosen_4*summed_11 + chosen_5*summed_12 + chosen_6*summed_13 + chosen_7*summed_14 + chosen_9;
      real summed_15 = summed_row14[x];
      real summed_16 = summed_row15[x];
      real summed_17 = summed_row16[x];
      real summed_18 = summed_row17[x];
      real summed_19 = summed_row18[x];
      real summed_20 = summed_row19[x];
      real summed_21 = summed_row20[x];
      real totals_3 = totals_row2[x];
      real chosen_10 = choose(keep > REAL(0.0),totals_3,REAL(0.0));
      real new_3 = chosen_1*summed_15 + chosen_10 + chosen_2*summed_16 + chosen_3*summed_17 + chosen_4*summed_18 + chosen_5*summed_19 + chosen_6*summed_20 + chosen_7*summed_21;
      totals_row0[x] = new_1;
      totals_row1[x] = new_2;
      totals_row2[x] = new_3;
    }
  }
}
