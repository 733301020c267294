/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_sum)
{
  FIELD(double, modes, 0);
  FIELD(double, noise, 1);
  FIELD(double, weights, 2);
  const int first = ints[slot[0]];
  const int keep = ints[slot[1]];
  const double per_dx = reals[slot[2]];
  const double per_dy = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double modes_1 = modes[0][y][x];
      double weights_1 = weights[0][0][first];
      double modes_2 = modes[2][y][x];
      double weights_2 = weights[0][0][first + 1];
      double modes_3 = modes[4][y][x];
      double weights_3 = weights[0][0][first + 2];
      double modes_4 = modes[6][y][x];
      double weights_4 = weights[0][0][first + 3];
      double noise_1 = noise[0][y][x];
      double chosen_1 = choose(keep != 0,noise_1,0.0);
      double new_1 = chosen_1 + modes_1*weights_1 + modes_2*weights_2 + modes_3*weights_3 + modes_4*weights_4;
      double modes_5 = modes[1][y][x];
      double modes_6 = modes[3][y][x];
      double modes_7 = modes[5][y][x];
      double modes_8 = modes[7][y][x];
      double noise_2 = noise[1][y][x];
      double chosen_2 = choose(keep != 0,noise_2,0.0);
      double new_2 = chosen_2 + modes_5*weights_1 + modes_6*weights_2 + modes_7*weights_3 + modes_8*weights_4;
      double modes_9 = modes[0][y][x - 1];
      double modes_10 = modes[0][y][x + 1];
      double difference_1 = modes_10 - modes_9;
      double modes_11 = modes[2][y][x - 1];
      double modes_12 = modes[2][y][x + 1];
      double difference_2 = -modes_11 + modes_12;
      double modes_13 = modes[4][y][x - 1];
      double modes_14 = modes[4][y][x + 1];
      double difference_3 = -modes_13 + modes_14;
      double modes_15 = modes[6][y][x - 1];
      double modes_16 = modes[6][y][x + 1];
      double difference_4 = -modes_15 + modes_16;
      double modes_17 = modes[0][y - 1][x];
      double modes_18 = modes[0][y + 1][x];
      double difference_5 = -modes_17 + modes_18;
      double modes_19 = modes[2][y - 1][x];
      double modes_20 = modes[2][y + 1][x];
      double difference_6 = -modes_19 + modes_20;
      double modes_21 = modes[4][y - 1][x];
      double modes_22 = modes[4][y + 1][x];
      double difference_7 = -modes_21 + modes_22;
      double modes_23 = modes[6][y - 1][x];
      double modes_24 = modes[6][y + 1][x];
      double difference_8 = -modes_23 + modes_24;
      double noise_3 = noise[2][y][x];
      double chosen_3 = choose(keep != 0,noise_3,0.0);
      double new_3 = -0.25*difference_1*modes_1*per_dx - 0.25*difference_2*modes_2*per_dx - 0.25*difference_3*modes_3*per_dx - 0.25*difference_4*modes_4*per_dx - 0.25*difference_5*modes_5*per_dy - 0.25*difference_6*modes_6*per_dy - 0.25*difference_7*modes_7*per_dy - 0.25*difference_8*modes_8*per_dy + chosen_3;
      double modes_25 = modes[1][y][x - 1];
      double modes_26 = modes[1][y][x + 1];
      double difference_9 = -modes_25 + modes_26;
      double modes_27 = modes[3][y][x - 1];
      double modes_28 = modes[3][y][x + 1];
      double difference_10 = -modes_27 + modes_28;
      double modes_29 = modes[5][y][x - 1];
      double modes_30 = modes[5][y][x + 1];
      double difference_11 = -modes_29 + modes_30;
      double modes_31 = modes[7][y][x - 1];
      double modes_32 = modes[7][y][x + 1];
      double difference_12 = -modes_31 + modes_32;
      double modes_33 = modes[1][y - 1][x];
      double modes_34 = modes[1][y + 1][x];
      double difference_13 = -modes_33 + modes_34;
      double modes_35 = modes[3][y - 1][x];
      double modes_36 = modes[3][y + 1][x];
      double difference_14 = -modes_35 + modes_36;
      double modes_37 = modes[5][y - 1][x];
      double modes_38 = modes[5][y + 1][x];
      double difference_15 = -modes_37 + modes_38;
      double modes_39 = modes[7][y - 1][x];
      double modes_40 = modes[7][y + 1][x];
      double difference_16 = -modes_39 + modes_40;
      double noise_4 = noise[3][y][x];
      double chosen_4 = choose(keep != 0,noise_4,0.0);
      double new_4 = -0.25*difference_10*modes_2*per_dx - 0.25*difference_11*modes_3*per_dx - 0.25*difference_12*modes_4*per_dx - 0.25*difference_13*modes_5*per_dy - 0.25*difference_14*modes_6*per_dy - 0.25*difference_15*modes_7*per_dy - 0.25*difference_16*modes_8*per_dy - 0.25*difference_9*modes_1*per_dx + chosen_4;
      double crossed_1 = per_dx*magnitude(modes_1) + per_dy*magnitude(modes_5);
      double crossed_2 = per_dx*magnitude(modes_2) + per_dy*magnitude(modes_6);
      double crossed_3 = per_dx*magnitude(modes_3) + per_dy*magnitude(modes_7);
      double crossed_4 = per_dx*magnitude(modes_4) + per_dy*magnitude(modes_8);
      double noise_5 = noise[4][y][x];
      double chosen_5 = choose(keep != 0,noise_5,0.0);
      double new_5 = chosen_5 + crossed_1*crossed_1 + crossed_2*crossed_2 + crossed_3*crossed_3 + crossed_4*crossed_4;
      noise[0][y][x] = new_1;
      noise[1][y][x] = new_2;
      noise[2][y][x] = new_3;
      noise[3][y][x] = new_4;
      noise[4][y][x] = new_5;
    }
  }
}
