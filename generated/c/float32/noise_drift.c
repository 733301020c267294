/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_drift)
{
  FIELD(float, modes, 0);
  FIELD(float, noise, 1);
  const float keep = reals[slot[0]];
  const float per_dx = reals[slot[1]];
  const float per_dy = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float half_per_1 = 0.5f*per_dy;
    float half_per_2 = 0.5f*per_dx;
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float modes_1 = modes[7][y][x];
      float crossed_1 = half_per_1*modes_1;
      float modes_2 = modes[6][y - 1][x];
      float modes_3 = modes[6][y + 1][x];
      float difference_1 = -modes_2 + modes_3;
      float modes_4 = modes[6][y][x];
      float crossed_2 = half_per_2*modes_4;
      float modes_5 = modes[6][y][x - 1];
      float modes_6 = modes[6][y][x + 1];
      float difference_2 = -modes_5 + modes_6;
      float modes_7 = modes[5][y][x];
      float crossed_3 = half_per_1*modes_7;
      float modes_8 = modes[4][y - 1][x];
      float modes_9 = modes[4][y + 1][x];
      float difference_3 = -modes_8 + modes_9;
      float modes_10 = modes[4][y][x];
      float crossed_4 = half_per_2*modes_10;
      float modes_11 = modes[4][y][x - 1];
      float modes_12 = modes[4][y][x + 1];
      float difference_4 = -modes_11 + modes_12;
      float modes_13 = modes[3][y][x];
      float crossed_5 = half_per_1*modes_13;
      float modes_14 = modes[2][y - 1][x];
      float modes_15 = modes[2][y + 1][x];
      float difference_5 = -modes_14 + modes_15;
      float modes_16 = modes[2][y][x];
      float crossed_6 = half_per_2*modes_16;
      float modes_17 = modes[2][y][x - 1];
      float modes_18 = modes[2][y][x + 1];
      float difference_6 = -modes_17 + modes_18;
      float modes_19 = modes[1][y][x];
      float crossed_7 = half_per_1*modes_19;
      float modes_20 = modes[0][y - 1][x];
      float modes_21 = modes[0][y + 1][x];
      float difference_7 = -modes_20 + modes_21;
      float modes_22 = modes[0][y][x];
      float crossed_8 = half_per_2*modes_22;
      float modes_23 = modes[0][y][x - 1];
      float modes_24 = modes[0][y][x + 1];
      float difference_8 = -modes_23 + modes_24;
      float doubled_1 = crossed_8*difference_8;
      float doubled_2 = crossed_7*difference_7 + doubled_1;
      float doubled_3 = crossed_6*difference_6 + doubled_2;
      float doubled_4 = crossed_5*difference_5 + doubled_3;
      float doubled_5 = crossed_4*difference_4 + doubled_4;
      float doubled_6 = crossed_3*difference_3 + doubled_5;
      float doubled_7 = crossed_2*difference_2 + doubled_6;
      float doubled_8 = crossed_1*difference_1 + doubled_7;
      float noise_1 = noise[2][y][x];
      float chosen_1 = choose(keep > 0.0f,noise_1,0.0f);
      float new_1 = -0.5f*doubled_8 + chosen_1;
      float modes_25 = modes[7][y - 1][x];
      float modes_26 = modes[7][y + 1][x];
      float difference_9 = -modes_25 + modes_26;
      float modes_27 = modes[7][y][x - 1];
      float modes_28 = modes[7][y][x + 1];
      float difference_10 = -modes_27 + modes_28;
      float modes_29 = modes[5][y - 1][x];
      float modes_30 = modes[5][y + 1][x];
      float difference_11 = -modes_29 + modes_30;
      float modes_31 = modes[5][y][x - 1];
      float modes_32 = modes[5][y][x + 1];
      float difference_12 = -modes_31 + modes_32;
      float modes_33 = modes[3][y - 1][x];
      float modes_34 = modes[3][y + 1][x];
      float difference_13 = -modes_33 + modes_34;
      float modes_35 = modes[3][y][x - 1];
      float modes_36 = modes[3][y][x + 1];
      float difference_14 = -modes_35 + modes_36;
      float modes_37 = modes[1][y - 1][x];
      float modes_38 = modes[1][y + 1][x];
      float difference_15 = -modes_37 + modes_38;
      float modes_39 = modes[1][y][x - 1];
      float modes_40 = modes[1][y][x + 1];
      float difference_16 = -modes_39 + modes_40;
      float doubled_9 = crossed_8*difference_16;
      float doubled_10 = crossed_7*difference_15 + doubled_9;
      float doubled_11 = crossed_6*difference_14 + doubled_10;
      float doubled_12 = crossed_5*difference_13 + doubled_11;
      float doubled_13 = crossed_4*difference_12 + doubled_12;
      float doubled_14 = crossed_3*difference_11 + doubled_13;
      float doubled_15 = crossed_2*difference_10 + doubled_14;
      float doubled_16 = crossed_1*difference_9 + doubled_15;
      float noise_2 = noise[3][y][x];
      float chosen_2 = choose(keep > 0.0f,noise_2,0.0f);
      float new_2 = -0.5f*doubled_16 + chosen_2;
      float both_1 = magnitude(crossed_1) + magnitude(crossed_2);
      float both_2 = magnitude(crossed_3) + magnitude(crossed_4);
      float both_3 = magnitude(crossed_5) + magnitude(crossed_6);
      float both_4 = magnitude(crossed_7) + magnitude(crossed_8);
      float quarter_1 = both_4*both_4;
      float quarter_2 = both_3*both_3 + quarter_1;
      float quarter_3 = both_2*both_2 + quarter_2;
      float quarter_4 = both_1*both_1 + quarter_3;
      float noise_3 = noise[4][y][x];
      float chosen_3 = choose(keep > 0.0f,noise_3,0.0f);
      float new_3 = 4.0f*quarter_4 + chosen_3;
      noise[2][y][x] = new_1;
      noise[3][y][x] = new_2;
      noise[4][y][x] = new_3;
    }
  }
}
