/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_increment)
{
  FIELD(real, modes, 0);
  FIELD(real, noise, 1);
  FIELD(real, weights, 2);
  const int first = ints[slot[0]];
  const real keep = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real weights_1 = weights[0][0][first];
    real weights_2 = weights[0][0][first + 1];
    real weights_3 = weights[0][0][first + 2];
    real weights_4 = weights[0][0][first + 3];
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
      real modes_1 = modes_row0[x];
      real modes_2 = modes_row1[x];
      real modes_3 = modes_row2[x];
      real modes_4 = modes_row3[x];
      real noise_1 = noise_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),noise_1,REAL(0.0));
      real new_1 = chosen_1 + modes_1*weights_1 + modes_2*weights_2 + modes_3*weights_3 + modes_4*weights_4;
      real modes_5 = modes_row4[x];
      real modes_6 = modes_row5[x];
      real modes_7 = modes_row6[x];
      real modes_8 = modes_row7[x];
      real noise_2 = noise_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),noise_2,REAL(0.0));
      real new_2 = chosen_2 + modes_5*weights_1 + modes_6*weights_2 + modes_7*weights_3 + modes_8*weights_4;
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
    }
  }
}
