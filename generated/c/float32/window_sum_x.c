/* Sum the flow along one axis of the window.
   Written by `lugen generate`; do not edit. */
KERNEL(window_sum_x)
{
  FIELD(float, summed, 0);
  FIELD(float, totals, 1);
  const int first = ints[slot[0]];
  const float keep = reals[slot[1]];
  const int radius = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int k_1 = ismaller(radius,first - radius);
    float chosen_1 = choose(radius >= first - radius,1.0f,0.0f);
    int k_2 = ismaller(radius,first - radius + 1);
    float chosen_2 = choose(radius >= first - radius + 1,1.0f,0.0f);
    int k_3 = ismaller(radius,first - radius + 2);
    float chosen_3 = choose(radius >= first - radius + 2,1.0f,0.0f);
    int k_4 = ismaller(radius,first - radius + 3);
    float chosen_4 = choose(radius >= first - radius + 3,1.0f,0.0f);
    int k_5 = ismaller(radius,first - radius + 4);
    float chosen_5 = choose(radius >= first - radius + 4,1.0f,0.0f);
    int k_6 = ismaller(radius,first - radius + 5);
    float chosen_6 = choose(radius >= first - radius + 5,1.0f,0.0f);
    int k_7 = ismaller(radius,first - radius + 6);
    float chosen_7 = choose(radius >= first - radius + 6,1.0f,0.0f);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float summed_1 = summed[0][y][x + k_1];
      float summed_2 = summed[0][y][x + k_2];
      float summed_3 = summed[0][y][x + k_3];
      float summed_4 = summed[0][y][x + k_4];
      float summed_5 = summed[0][y][x + k_5];
      float summed_6 = summed[0][y][x + k_6];
      float summed_7 = summed[0][y][x + k_7];
      float totals_1 = totals[0][y][x];
      float chosen_8 = choose(keep > 0.0f,totals_1,0.0f);
      float new_1 = chosen_1*summed_1 + chosen_2*summed_2 + chosen_3*summed_3 + chosen_4*summed_4 + chosen_5*summed_5 + chosen_6*summed_6 + chosen_7*summed_7 + chosen_8;
      float summed_8 = summed[1][y][x + k_1];
      float summed_9 = summed[1][y][x + k_2];
      float summed_10 = summed[1][y][x + k_3];
      float summed_11 = summed[1][y][x + k_4];
      float summed_12 = summed[1][y][x + k_5];
      float summed_13 = summed[1][y][x + k_6];
      float summed_14 = summed[1][y][x + k_7];
      float totals_2 = totals[1][y][x];
      float chosen_9 = choose(keep > 0.0f,totals_2,0.0f);
      float new_2 = chosen_1*summed_8 + chosen_2*summed_9 + chosen_3*summed_10 + chosen_4*summed_11 + chosen_5*summed_12 + chosen_6*summed_13 + chosen_7*summed_14 + chosen_9;
      float summed_15 = summed[2][y][x + k_1];
      float summed_16 = summed[2][y][x + k_2];
      float summed_17 = summed[2][y][x + k_3];
      float summed_18 = summed[2][y][x + k_4];
      float summed_19 = summed[2][y][x + k_5];
      float summed_20 = summed[2][y][x + k_6];
      float summed_21 = summed[2][y][x + k_7];
      float totals_3 = totals[2][y][x];
      float chosen_10 = choose(keep > 0.0f,totals_3,0.0f);
      float new_3 = chosen_1*summed_15 + chosen_10 + chosen_2*summed_16 + chosen_3*summed_17 + chosen_4*summed_18 + chosen_5*summed_19 + chosen_6*summed_20 + chosen_7*summed_21;
      totals[0][y][x] = new_1;
      totals[1][y][x] = new_2;
      totals[2][y][x] = new_3;
    }
  }
}
