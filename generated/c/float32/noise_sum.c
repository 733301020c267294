/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_sum)
{
  FIELD(float, modes, 0);
  FIELD(float, noise, 1);
  FIELD(float, weights, 2);
  const int first = ints[slot[0]];
  const int keep = ints[slot[1]];
  const float per_dx = reals[slot[2]];
  const float per_dy = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float modes_1 = modes[0][y][x];
      float weights_1 = weights[0][0][first];
      float modes_2 = modes[2][y][x];
      float weights_2 = weights[0][0][first + 1];
      float modes_3 = modes[4][y][x];
      float weights_3 = weights[0][0][first + 2];
      float modes_4 = modes[6][y][x];
      float weights_4 = weights[0][0][first + 3];
      float noise_1 = noise[0][y][x];
      float chosen_1 = choose(keep != 0,noise_1,0.0f);
      float new_1 = chosen_1 + modes_1*weights_1 + modes_2*weights_2 + modes_3*weights_3 + modes_4*weights_4;
      float modes_5 = modes[1][y][x];
      float modes_6 = modes[3][y][x];
      float modes_7 = modes[5][y][x];
      float modes_8 = modes[7][y][x];
      float noise_2 = noise[1][y][x];
      float chosen_2 = choose(keep != 0,noise_2,0.0f);
      float new_2 = chosen_2 + modes_5*weights_1 + modes_6*weights_2 + modes_7*weights_3 + modes_8*weights_4;
      float modes_9 = modes[0][y][x - 1];
      float modes_10 = modes[0][y][x + 1];
      float difference_1 = modes_10 - modes_9;
      float modes_11 = modes[2][y][x - 1];
      float modes_12 = modes[2][y][x + 1];
      float difference_2 = -modes_11 + modes_12;
      float modes_13 = modes[4][y][x - 1];
      float modes_14 = modes[4][y][x + 1];
      float difference_3 = -modes_13 + modes_14;
      float modes_15 = modes[6][y][x - 1];
      float modes_16 = modes[6][y][x + 1];
      float difference_4 = -modes_15 + modes_16;
      float modes_17 = modes[0][y - 1][x];
      float modes_18 = modes[0][y + 1][x];
      float difference_5 = -modes_17 + modes_18;
      float modes_19 = modes[2][y - 1][x];
      float modes_20 = modes[2][y + 1][x];
      float difference_6 = -modes_19 + modes_20;
      float modes_21 = modes[4][y - 1][x];
      float modes_22 = modes[4][y + 1][x];
      float difference_7 = -modes_21 + modes_22;
      float modes_23 = modes[6][y - 1][x];
      float modes_24 = modes[6][y + 1][x];
      float difference_8 = -modes_23 + modes_24;
      float noise_3 = noise[2][y][x];
      float chosen_3 = choose(keep != 0,noise_3,0.0f);
      float new_3 = -0.25f*difference_1*modes_1*per_dx - 0.25f*difference_2*modes_2*per_dx - 0.25f*difference_3*modes_3*per_dx - 0.25f*difference_4*modes_4*per_dx - 0.25f*difference_5*modes_5*per_dy - 0.25f*difference_6*modes_6*per_dy - 0.25f*difference_7*modes_7*per_dy - 0.25f*difference_8*modes_8*per_dy + chosen_3;
      float modes_25 = modes[1][y][x - 1];
      float modes_26 = modes[1][y][x + 1];
      float difference_9 = -modes_25 + modes_26;
      float modes_27 = modes[3][y][x - 1];
      float modes_28 = modes[3][y][x + 1];
      float difference_10 = -modes_27 + modes_28;
      float modes_29 = modes[5][y][x - 1];
      float modes_30 = modes[5][y][x + 1];
      float difference_11 = -modes_29 + modes_30;
      float modes_31 = modes[7][y][x - 1];
      float modes_32 = modes[7][y][x + 1];
      float difference_12 = -modes_31 + modes_32;
      float modes_33 = modes[1][y - 1][x];
      float modes_34 = modes[1][y + 1][x];
      float difference_13 = -modes_33 + modes_34;
      float modes_35 = modes[3][y - 1][x];
      float modes_36 = modes[3][y + 1][x];
      float difference_14 = -modes_35 + modes_36;
      float modes_37 = modes[5][y - 1][x];
      float modes_38 = modes[5][y + 1][x];
      float difference_15 = -modes_37 + modes_38;
      float modes_39 = modes[7][y - 1][x];
      float modes_40 = modes[7][y + 1][x];
      float difference_16 = -modes_39 + modes_40;
      float noise_4 = noise[3][y][x];
      float chosen_4 = choose(keep != 0,noise_4,0.0f);
      float new_4 = -0.25f*difference_10*modes_2*per_dx - 0.25f*difference_11*modes_3*per_dx - 0.25f*difference_12*modes_4*per_dx - 0.25f*difference_13*modes_5*per_dy - 0.25f*difference_14*modes_6*per_dy - 0.25f*difference_15*modes_7*per_dy - 0.25f*difference_16*modes_8*per_dy - 0.25f*difference_9*modes_1*per_dx + chosen_4;
      float crossed_1 = per_dx*magnitude(modes_1) + per_dy*magnitude(modes_5);
      float crossed_2 = per_dx*magnitude(modes_2) + per_dy*magnitude(modes_6);
      float crossed_3 = per_dx*magnitude(modes_3) + per_dy*magnitude(modes_7);
      float crossed_4 = per_dx*magnitude(modes_4) + per_dy*magnitude(modes_8);
      float noise_5 = noise[4][y][x];
      float chosen_5 = choose(keep != 0,noise_5,0.0f);
      float new_5 = chosen_5 + crossed_1*crossed_1 + crossed_2*crossed_2 + crossed_3*crossed_3 + crossed_4*crossed_4;
      noise[0][y][x] = new_1;
      noise[1][y][x] = new_2;
      noise[2][y][x] = new_3;
      noise[3][y][x] = new_4;
      noise[4][y][x] = new_5;
    }
  }
}
