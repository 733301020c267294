/* Sum the flow and its products along x.
   Written by `lugen generate`; do not edit. */
KERNEL(window_moments_x)
{
  FIELD(double, flow, 0);
  FIELD(double, totals, 1);
  const int first = ints[slot[0]];
  const int keep = ints[slot[1]];
  const int radius = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int k_1 = ismaller(radius,first - radius);
      double flow_1 = flow[0][y][x + k_1];
      double chosen_1 = choose(radius >= first - radius,1.0,0.0);
      int k_2 = ismaller(radius,first - radius + 1);
      double flow_2 = flow[0][y][x + k_2];
      double chosen_2 = choose(radius >= first - radius + 1,1.0,0.0);
      int k_3 = ismaller(radius,first - radius + 2);
      double flow_3 = flow[0][y][x + k_3];
      double chosen_3 = choose(radius >= first - radius + 2,1.0,0.0);
      int k_4 = ismaller(radius,first - radius + 3);
      double flow_4 = flow[0][y][x + k_4];
      double chosen_4 = choose(radius >= first - radius + 3,1.0,0.0);
      int k_5 = ismaller(radius,first - radius + 4);
      double flow_5 = flow[0][y][x + k_5];
      double chosen_5 = choose(radius >= first - radius + 4,1.0,0.0);
      int k_6 = ismaller(radius,first - radius + 5);
      double flow_6 = flow[0][y][x + k_6];
      double chosen_6 = choose(radius >= first - radius + 5,1.0,0.0);
      int k_7 = ismaller(radius,first - radius + 6);
      double flow_7 = flow[0][y][x + k_7];
      double chosen_7 = choose(radius >= first - radius + 6,1.0,0.0);
      double totals_1 = totals[0][y][x];
      double chosen_8 = choose(keep != 0,totals_1,0.0);
      double new_1 = chosen_1*flow_1 + chosen_2*flow_2 + chosen_3*flow_3 + chosen_4*flow_4 + chosen_5*flow_5 + chosen_6*flow_6 + chosen_7*flow_7 + chosen_8;
      double flow_8 = flow[1][y][x + k_1];
      double flow_9 = flow[1][y][x + k_2];
      double flow_10 = flow[1][y][x + k_3];
      double flow_11 = flow[1][y][x + k_4];
      double flow_12 = flow[1][y][x + k_5];
      double flow_13 = flow[1][y][x + k_6];
      double flow_14 = flow[1][y][x + k_7];
      double totals_2 = totals[1][y][x];
      double chosen_9 = choose(keep != 0,totals_2,0.0);
      double new_2 = chosen_1*flow_8 + chosen_2*flow_9 + chosen_3*flow_10 + chosen_4*flow_11 + chosen_5*flow_12 + chosen_6*flow_13 + chosen_7*flow_14 + chosen_9;
      double flow_15 = flow[2][y][x + k_1];
      double flow_16 = flow[2][y][x + k_2];
      double flow_17 = flow[2][y][x + k_3];
      double flow_18 = flow[2][y][x + k_4];
      double flow_19 = flow[2][y][x + k_5];
      double flow_20 = flow[2][y][x + k_6];
      double flow_21 = flow[2][y][x + k_7];
      double totals_3 = totals[2][y][x];
      double chosen_10 = choose(keep != 0,totals_3,0.0);
      double new_3 = chosen_1*flow_15 + chosen_10 + chosen_2*flow_16 + chosen_3*flow_17 + chosen_4*flow_18 + chosen_5*flow_19 + chosen_6*flow_20 + chosen_7*flow_21;
      double totals_4 = totals[3][y][x];
      double chosen_11 = choose(keep != 0,totals_4,0.0);
      double new_4 = chosen_1*(flow_1*flow_1) + chosen_11 + chosen_2*(flow_2*flow_2) + chosen_3*(flow_3*flow_3) + chosen_4*(flow_4*flow_4) + chosen_5*(flow_5*flow_5) + chosen_6*(flow_6*flow_6) + chosen_7*(flow_7*flow_7);
      double totals_5 = totals[4][y][x];
      double chosen_12 = choose(keep != 0,totals_5,0.0);
      double new_5 = chosen_1*flow_1*flow_8 + chosen_12 + chosen_2*flow_2*flow_9 + chosen_3*flow_10*flow_3 + chosen_4*flow_11*flow_4 + chosen_5*flow_12*flow_5 + chosen_6*flow_13*flow_6 + chosen_7*flow_14*flow_7;
      double totals_6 = totals[5][y][x];
      double chosen_13 = choose(keep != 0,totals_6,0.0);
      double new_6 = chosen_1*(flow_8*flow_8) + chosen_13 + chosen_2*(flow_9*flow_9) + chosen_3*(flow_10*flow_10) + chosen_4*(flow_11*flow_11) + chosen_5*(flow_12*flow_12) + chosen_6*(flow_13*flow_13) + chosen_7*(flow_14*flow_14);
      totals[0][y][x] = new_1;
      totals[1][y][x] = new_2;
      totals[2][y][x] = new_3;
      totals[3][y][x] = new_4;
      totals[4][y][x] = new_5;
      totals[5][y][x] = new_6;
    }
  }
}
