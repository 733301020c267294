/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_drift)
{
  FIELD(double, modes, 0);
  FIELD(double, noise, 1);
  const double keep = reals[slot[0]];
  const double per_dx = reals[slot[1]];
  const double per_dy = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double half_per_1 = 0.5*per_dx;
    double half_per_2 = 0.5*per_dy;
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double modes_1 = modes[0][y][x];
      double crossed_1 = half_per_1*modes_1;
      double modes_2 = modes[0][y][x - 1];
      double modes_3 = modes[0][y][x + 1];
      double difference_1 = -modes_2 + modes_3;
      double modes_4 = modes[1][y][x];
      double crossed_2 = half_per_2*modes_4;
      double modes_5 = modes[0][y - 1][x];
      double modes_6 = modes[0][y + 1][x];
      double difference_2 = -modes_5 + modes_6;
      double modes_7 = modes[2][y][x];
      double crossed_3 = half_per_1*modes_7;
      double modes_8 = modes[2][y][x - 1];
      double modes_9 = modes[2][y][x + 1];
      double difference_3 = -modes_8 + modes_9;
      double modes_10 = modes[3][y][x];
      double crossed_4 = half_per_2*modes_10;
      double modes_11 = modes[2][y - 1][x];
      double modes_12 = modes[2][y + 1][x];
      double difference_4 = -modes_11 + modes_12;
      double modes_13 = modes[4][y][x];
      double crossed_5 = half_per_1*modes_13;
      double modes_14 = modes[4][y][x - 1];
      double modes_15 = modes[4][y][x + 1];
      double difference_5 = -modes_14 + modes_15;
      double modes_16 = modes[5][y][x];
      double crossed_6 = half_per_2*modes_16;
      double modes_17 = modes[4][y - 1][x];
      double modes_18 = modes[4][y + 1][x];
      double difference_6 = -modes_17 + modes_18;
      double modes_19 = modes[6][y][x];
      double crossed_7 = half_per_1*modes_19;
      double modes_20 = modes[6][y][x - 1];
      double modes_21 = modes[6][y][x + 1];
      double difference_7 = -modes_20 + modes_21;
      double modes_22 = modes[7][y][x];
      double crossed_8 = half_per_2*modes_22;
      double modes_23 = modes[6][y - 1][x];
      double modes_24 = modes[6][y + 1][x];
      double difference_8 = -modes_23 + modes_24;
      double doubled_1 = crossed_1*difference_1 + crossed_2*difference_2 + crossed_3*difference_3 + crossed_4*difference_4 + crossed_5*difference_5 + crossed_6*difference_6 + crossed_7*difference_7 + crossed_8*difference_8;
      double noise_1 = noise[2][y][x];
      double chosen_1 = choose(keep > 0.0,noise_1,0.0);
      double new_1 = -0.5*doubled_1 + chosen_1;
      double modes_25 = modes[1][y][x - 1];
      double modes_26 = modes[1][y][x + 1];
      double difference_9 = -modes_25 + modes_26;
      double modes_27 = modes[1][y - 1][x];
      double modes_28 = modes[1][y + 1][x];
      double difference_10 = -modes_27 + modes_28;
      double modes_29 = modes[3][y][x - 1];
      double modes_30 = modes[3][y][x + 1];
      double difference_11 = -modes_29 + modes_30;
      double modes_31 = modes[3][y - 1][x];
      double modes_32 = modes[3][y + 1][x];
      double difference_12 = -modes_31 + modes_32;
      double modes_33 = modes[5][y][x - 1];
      double modes_34 = modes[5][y][x + 1];
      double difference_13 = -modes_33 + modes_34;
      double modes_35 = modes[5][y - 1][x];
      double modes_36 = modes[5][y + 1][x];
      double difference_14 = -modes_35 + modes_36;
      double modes_37 = modes[7][y][x - 1];
      double modes_38 = modes[7][y][x + 1];
      double difference_15 = -modes_37 + modes_38;
      double modes_39 = modes[7][y - 1][x];
      double modes_40 = modes[7][y + 1][x];
      double difference_16 = -modes_39 + modes_40;
      double doubled_2 = crossed_1*difference_9 + crossed_2*difference_10 + crossed_3*difference_11 + crossed_4*difference_12 + crossed_5*difference_13 + crossed_6*difference_14 + crossed_7*difference_15 + crossed_8*difference_16;
      double noise_2 = noise[3][y][x];
      double chosen_2 = choose(keep > 0.0,noise_2,0.0);
      double new_2 = -0.5*doubled_2 + chosen_2;
      double both_1 = magnitude(crossed_1) + magnitude(crossed_2);
      double both_2 = magnitude(crossed_3) + magnitude(crossed_4);
      double both_3 = magnitude(crossed_5) + magnitude(crossed_6);
      double both_4 = magnitude(crossed_7) + magnitude(crossed_8);
      double quarter_1 = both_1*both_1 + both_2*both_2 + both_3*both_3 + both_4*both_4;
      double noise_3 = noise[4][y][x];
      double chosen_3 = choose(keep > 0.0,noise_3,0.0);
      double new_3 = 4.0*quarter_1 + chosen_3;
      noise[2][y][x] = new_1;
      noise[3][y][x] = new_2;
      noise[4][y][x] = new_3;
    }
  }
}
