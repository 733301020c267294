/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_ito)
{
  FIELD(float, modes, 0);
  FIELD(float, noise, 1);
  const float keep = reals[slot[0]];
  const float per_dx = reals[slot[1]];
  const float per_dy = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float half_per_1 = 0.5f*per_dx;
    float half_per_2 = 0.5f*per_dy;
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float modes_1 = modes[0][y][x];
      float modes_2 = modes[2][y][x];
      float modes_3 = modes[4][y][x];
      float modes_4 = modes[6][y][x];
      float noise_1 = noise[5][y][x];
      float chosen_1 = choose(keep > 0.0f,noise_1,0.0f);
      float new_1 = chosen_1 + modes_1*modes_1 + modes_2*modes_2 + modes_3*modes_3 + modes_4*modes_4;
      float modes_5 = modes[1][y][x];
      float modes_6 = modes[3][y][x];
      float modes_7 = modes[5][y][x];
      float modes_8 = modes[7][y][x];
      float noise_2 = noise[6][y][x];
      float chosen_2 = choose(keep > 0.0f,noise_2,0.0f);
      float new_2 = chosen_2 + modes_1*modes_5 + modes_2*modes_6 + modes_3*modes_7 + modes_4*modes_8;
      float noise_3 = noise[7][y][x];
      float chosen_3 = choose(keep > 0.0f,noise_3,0.0f);
      float new_3 = chosen_3 + modes_5*modes_5 + modes_6*modes_6 + modes_7*modes_7 + modes_8*modes_8;
      float modes_9 = modes[0][y][x - 1];
      float modes_10 = modes[0][y][x + 1];
      float difference_1 = modes_10 - modes_9;
      float modes_11 = modes[1][y - 1][x];
      float modes_12 = modes[1][y + 1][x];
      float difference_2 = -modes_11 + modes_12;
      float modes_13 = modes[2][y][x - 1];
      float modes_14 = modes[2][y][x + 1];
      float difference_3 = -modes_13 + modes_14;
      float modes_15 = modes[3][y - 1][x];
      float modes_16 = modes[3][y + 1][x];
      float difference_4 = -modes_15 + modes_16;
      float modes_17 = modes[4][y][x - 1];
      float modes_18 = modes[4][y][x + 1];
      float difference_5 = -modes_17 + modes_18;
      float modes_19 = modes[5][y - 1][x];
      float modes_20 = modes[5][y + 1][x];
      float difference_6 = -modes_19 + modes_20;
      float modes_21 = modes[6][y][x - 1];
      float modes_22 = modes[6][y][x + 1];
      float difference_7 = -modes_21 + modes_22;
      float modes_23 = modes[7][y - 1][x];
      float modes_24 = modes[7][y + 1][x];
      float difference_8 = -modes_23 + modes_24;
      float noise_4 = noise[8][y][x];
      float chosen_4 = choose(keep > 0.0f,noise_4,0.0f);
      float new_4 = chosen_4 + modes_1*(difference_1*half_per_1 + difference_2*half_per_2) + modes_2*(difference_3*half_per_1 + difference_4*half_per_2) + modes_3*(difference_5*half_per_1 + difference_6*half_per_2) + modes_4*(difference_7*half_per_1 + difference_8*half_per_2);
      float noise_5 = noise[9][y][x];
      float chosen_5 = choose(keep > 0.0f,noise_5,0.0f);
      float new_5 = chosen_5 + modes_5*(difference_1*half_per_1 + difference_2*half_per_2) + modes_6*(difference_3*half_per_1 + difference_4*half_per_2) + modes_7*(difference_5*half_per_1 + difference_6*half_per_2) + modes_8*(difference_7*half_per_1 + difference_8*half_per_2);
      noise[5][y][x] = new_1;
      noise[6][y][x] = new_2;
      noise[7][y][x] = new_3;
      noise[8][y][x] = new_4;
      noise[9][y][x] = new_5;
    }
  }
}
