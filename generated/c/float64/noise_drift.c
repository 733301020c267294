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
    double half_per_1 = 0.5*per_dy;
    double half_per_2 = 0.5*per_dx;
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double modes_1 = modes[7][y][x];
      double crossed_1 = half_per_1*modes_1;
      double modes_2 = modes[6][y - 1][x];
      double modes_3 = modes[6][y + 1][x];
      double difference_1 = -modes_2 + modes_3;
      double modes_4 = modes[6][y][x];
      double crossed_2 = half_per_2*modes_4;
      double modes_5 = modes[6][y][x - 1];
      double modes_6 = modes[6][y][x + 1];
      double difference_2 = -modes_5 + modes_6;
      double modes_7 = modes[5][y][x];
      double crossed_3 = half_per_1*modes_7;
      double modes_8 = modes[4][y - 1][x];
      double modes_9 = modes[4][y + 1][x];
      double difference_3 = -modes_8 + modes_9;
      double modes_10 = modes[4][y][x];
      double crossed_4 = half_per_2*modes_10;
      double modes_11 = modes[4][y][x - 1];
      double modes_12 = modes[4][y][x + 1];
      double difference_4 = -modes_11 + modes_12;
      double modes_13 = modes[3][y][x];
      double crossed_5 = half_per_1*modes_13;
      double modes_14 = modes[2][y - 1][x];
      double modes_15 = modes[2][y + 1][x];
      double difference_5 = -modes_14 + modes_15;
      double modes_16 = modes[2][y][x];
      double crossed_6 = half_per_2*modes_16;
      double modes_17 = modes[2][y][x - 1];
      double modes_18 = modes[2][y][x + 1];
      double difference_6 = -modes_17 + modes_18;
      double modes_19 = modes[1][y][x];
      double crossed_7 = half_per_1*modes_19;
      double modes_20 = modes[0][y - 1][x];
      double modes_21 = modes[0][y + 1][x];
      double difference_7 = -modes_20 + modes_21;
      double modes_22 = modes[0][y][x];
      double crossed_8 = half_per_2*modes_22;
      double modes_23 = modes[0][y][x - 1];
      double modes_24 = modes[0][y][x + 1];
      double difference_8 = -modes_23 + modes_24;
      double doubled_1 = crossed_8*difference_8;
      double doubled_2 = crossed_7*difference_7 + doubled_1;
      double doubled_3 = crossed_6*difference_6 + doubled_2;
      double doubled_4 = crossed_5*difference_5 + doubled_3;
      double doubled_5 = crossed_4*difference_4 + doubled_4;
      double doubled_6 = crossed_3*difference_3 + doubled_5;
      double doubled_7 = crossed_2*difference_2 + doubled_6;
      double doubled_8 = crossed_1*difference_1 + doubled_7;
      double noise_1 = noise[2][y][x];
      double chosen_1 = choose(keep > 0.0,noise_1,0.0);
      double new_1 = -0.5*doubled_8 + chosen_1;
      double modes_25 = modes[7][y - 1][x];
      double modes_26 = modes[7][y + 1][x];
      double difference_9 = -modes_25 + modes_26;
      double modes_27 = modes[7][y][x - 1];
      double modes_28 = modes[7][y][x + 1];
      double difference_10 = -modes_27 + modes_28;
      double modes_29 = modes[5][y - 1][x];
      double modes_30 = modes[5][y + 1][x];
      double difference_11 = -modes_29 + modes_30;
      double modes_31 = modes[5][y][x - 1];
      double modes_32 = modes[5][y][x + 1];
      double difference_12 = -modes_31 + modes_32;
      double modes_33 = modes[3][y - 1][x];
      double modes_34 = modes[3][y + 1][x];
      double difference_13 = -modes_33 + modes_34;
      double modes_35 = modes[3][y][x - 1];
      double modes_36 = modes[3][y][x + 1];
      double difference_14 = -modes_35 + modes_36;
      double modes_37 = modes[1][y - 1][x];
      double modes_38 = modes[1][y + 1][x];
      double difference_15 = -modes_37 + modes_38;
      double modes_39 = modes[1][y][x - 1];
      double modes_40 = modes[1][y][x + 1];
      double difference_16 = -modes_39 + modes_40;
      double doubled_9 = crossed_8*difference_16;
      double doubled_10 = crossed_7*difference_15 + doubled_9;
      double doubled_11 = crossed_6*difference_14 + doubled_10;
      double doubled_12 = crossed_5*difference_13 + doubled_11;
      double doubled_13 = crossed_4*difference_12 + doubled_12;
      double doubled_14 = crossed_3*difference_11 + doubled_13;
      double doubled_15 = crossed_2*difference_10 + doubled_14;
      double doubled_16 = crossed_1*difference_9 + doubled_15;
      double noise_2 = noise[3][y][x];
      double chosen_2 = choose(keep > 0.0,noise_2,0.0);
      double new_2 = -0.5*doubled_16 + chosen_2;
      double both_1 = magnitude(crossed_1) + magnitude(crossed_2);
      double both_2 = magnitude(crossed_3) + magnitude(crossed_4);
      double both_3 = magnitude(crossed_5) + magnitude(crossed_6);
      double both_4 = magnitude(crossed_7) + magnitude(crossed_8);
      double quarter_1 = both_4*both_4;
      double quarter_2 = both_3*both_3 + quarter_1;
      double quarter_3 = both_2*both_2 + quarter_2;
      double quarter_4 = both_1*both_1 + quarter_3;
      double noise_3 = noise[4][y][x];
      double chosen_3 = choose(keep > 0.0,noise_3,0.0);
      double new_3 = 4.0*quarter_4 + chosen_3;
      noise[2][y][x] = new_1;
      noise[3][y][x] = new_2;
      noise[4][y][x] = new_3;
    }
  }
}
