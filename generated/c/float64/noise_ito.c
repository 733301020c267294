/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_ito)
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
    ROW(modes_row0, modes[0][y][x_0]);
    ROW(modes_row1, modes[2][y][x_0]);
    ROW(modes_row2, modes[4][y][x_0]);
    ROW(modes_row3, modes[6][y][x_0]);
    ROW(noise_row0, noise[5][y][x_0]);
    ROW(modes_row4, modes[1][y][x_0]);
    ROW(modes_row5, modes[3][y][x_0]);
    ROW(modes_row6, modes[5][y][x_0]);
    ROW(modes_row7, modes[7][y][x_0]);
    ROW(noise_row1, noise[6][y][x_0]);
    ROW(noise_row2, noise[7][y][x_0]);
    ROW(modes_row8, modes[1][y - 1][x_0]);
    ROW(modes_row9, modes[1][y + 1][x_0]);
    ROW(modes_row10, modes[3][y - 1][x_0]);
    ROW(modes_row11, modes[3][y + 1][x_0]);
    ROW(modes_row12, modes[5][y - 1][x_0]);
    ROW(modes_row13, modes[5][y + 1][x_0]);
    ROW(modes_row14, modes[7][y - 1][x_0]);
    ROW(modes_row15, modes[7][y + 1][x_0]);
    ROW(noise_row3, noise[8][y][x_0]);
    ROW(noise_row4, noise[9][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double modes_1 = modes_row0[x];
      double modes_2 = modes_row1[x];
      double modes_3 = modes_row2[x];
      double modes_4 = modes_row3[x];
      double noise_1 = noise_row0[x];
      double chosen_1 = choose(keep > 0.0,noise_1,0.0);
      double new_1 = chosen_1 + modes_1*modes_1 + modes_2*modes_2 + modes_3*modes_3 + modes_4*modes_4;
      double modes_5 = modes_row4[x];
      double modes_6 = modes_row5[x];
      double modes_7 = modes_row6[x];
      double modes_8 = modes_row7[x];
      double noise_2 = noise_row1[x];
      double chosen_2 = choose(keep > 0.0,noise_2,0.0);
      double new_2 = chosen_2 + modes_1*modes_5 + modes_2*modes_6 + modes_3*modes_7 + modes_4*modes_8;
      double noise_3 = noise_row2[x];
      double chosen_3 = choose(keep > 0.0,noise_3,0.0);
      double new_3 = chosen_3 + modes_5*modes_5 + modes_6*modes_6 + modes_7*modes_7 + modes_8*modes_8;
      double modes_9 = modes_row0[x - 1];
      double modes_10 = modes_row0[x + 1];
      double difference_1 = modes_10 - modes_9;
      double modes_11 = modes_row8[x];
      double modes_12 = modes_row9[x];
      double difference_2 = -modes_11 + modes_12;
      double modes_13 = modes_row1[x - 1];
      double modes_14 = modes_row1[x + 1];
      double difference_3 = -modes_13 + modes_14;
      double modes_15 = modes_row10[x];
      double modes_16 = modes_row11[x];
      double difference_4 = -modes_15 + modes_16;
      double modes_17 = modes_row2[x - 1];
      double modes_18 = modes_row2[x + 1];
      double difference_5 = -modes_17 + modes_18;
      double modes_19 = modes_row12[x];
      double modes_20 = modes_row13[x];
      double difference_6 = -modes_19 + modes_20;
      double modes_21 = modes_row3[x - 1];
      double modes_22 = modes_row3[x + 1];
      double difference_7 = -modes_21 + modes_22;
      double modes_23 = modes_row14[x];
      double modes_24 = modes_row15[x];
      double difference_8 = -modes_23 + modes_24;
      double noise_4 = noise_row3[x];
      double chosen_4 = choose(keep > 0.0,noise_4,0.0);
      double new_4 = chosen_4 + modes_1*(difference_1*half_per_1 + difference_2*half_per_2) + modes_2*(difference_3*half_per_1 + difference_4*half_per_2) + modes_3*(difference_5*half_per_1 + difference_6*half_per_2) + modes_4*(difference_7*half_per_1 + difference_8*half_per_2);
      double noise_5 = noise_row4[x];
      double chosen_5 = choose(keep > 0.0,noise_5,0.0);
      double new_5 = chosen_5 + modes_5*(difference_1*half_per_1 + difference_2*half_per_2) + modes_6*(difference_3*half_per_1 + difference_4*half_per_2) + modes_7*(difference_5*half_per_1 + difference_6*half_per_2) + modes_8*(difference_7*half_per_1 + difference_8*half_per_2);
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
      noise_row2[x] = new_3;
      noise_row3[x] = new_4;
      noise_row4[x] = new_5;
    }
  }
}
