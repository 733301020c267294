/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_increment)
{
  FIELD(float, modes, 0);
  FIELD(float, noise, 1);
  FIELD(float, weights, 2);
  const int first = ints[slot[0]];
  const float keep = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float weights_1 = weights[0][0][first];
    float weights_2 = weights[0][0][first + 1];
    float weights_3 = weights[0][0][first + 2];
    float weights_4 = weights[0][0][first + 3];
    ROW(modes_row0, modes[0][y][x_0]);
    ROW(modes_row1, modes[2][y][x_0]);
    ROW(modes_row2, modes[4][y][x_0]);
    ROW(modes_row3, modes[6][y][x_0]);
    ROW(noise_row0, noise[0][y][x_0]);
    ROW(modes_row4, modes[1][y][x_0]);
    ROW(modes_row5, modes[3][y][x_0]);
    ROW(modes_row6, modes[5][y][x_0]);
    ROW(modes_row7, modes[7][y][x_0]);
    ROW(noise_row1, noise[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float modes_1 = modes_row0[x];
      float modes_2 = modes_row1[x];
      float modes_3 = modes_row2[x];
      float modes_4 = modes_row3[x];
      float noise_1 = noise_row0[x];
      float chosen_1 = choose(keep > 0.0f,noise_1,0.0f);
      float new_1 = chosen_1 + modes_1*weights_1 + modes_2*weights_2 + modes_3*weights_3 + modes_4*weights_4;
      float modes_5 = modes_row4[x];
      float modes_6 = modes_row5[x];
      float modes_7 = modes_row6[x];
      float modes_8 = modes_row7[x];
      float noise_2 = noise_row1[x];
      float chosen_2 = choose(keep > 0.0f,noise_2,0.0f);
      float new_2 = chosen_2 + modes_5*weights_1 + modes_6*weights_2 + modes_7*weights_3 + modes_8*weights_4;
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
    }
  }
}
