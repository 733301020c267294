/* Add a chunk of modes to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_ito)
{
  FIELD(real, modes, 0);
  FIELD(real, noise, 1);
  const real keep = reals[slot[0]];
  const real per_dx = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real half_per_1 = REAL(0.5)*per_dx;
    real half_per_2 = REAL(0.5)*per_dy;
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
      real modes_1 = modes_row0[x];
      real modes_2 = modes_row1[x];
      real modes_3 = modes_row2[x];
      real modes_4 = modes_row3[x];
      real noise_1 = noise_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),noise_1,REAL(0.0));
      real new_1 = chosen_1 + modes_1*modes_1 + modes_2*modes_2 + modes_3*modes_3 + modes_4*modes_4;
      real modes_5 = modes_row4[x];
      real modes_6 = modes_row5[x];
      real modes_7 = modes_row6[x];
      real modes_8 = modes_row7[x];
      real noise_2 = noise_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),noise_2,REAL(0.0));
      real new_2 = chosen_2 + modes_1*modes_5 + modes_2*modes_6 + modes_3*modes_7 + modes_4*modes_8;
      real noise_3 = noise_row2[x];
      real chosen_3 = choose(keep > REAL(0.0),noise_3,REAL(0.0));
      real new_3 = chosen_3 + modes_5*modes_5 + modes_6*modes_6 + modes_7*modes_7 + modes_8*modes_8;
      real modes_9 = modes_row0[x - 1];
      real modes_10 = modes_row0[x + 1];
      real difference_1 = modes_10 - modes_9;
      real modes_11 = modes_row8[x];
      real modes_12 = modes_row9[x];
      real difference_2 = -modes_11 + modes_12;
      real modes_13 = modes_row1[x - 1];
      real modes_14 = modes_row1[x + 1];
      real difference_3 = -modes_13 + modes_14;
      real modes_15 = modes_row10[x];
      real modes_16 = modes_row11[x];
      real difference_4 = -modes_15 + modes_16;
      real modes_17 = modes_row2[x - 1];
      real modes_18 = modes_row2[x + 1];
      real difference_5 = -modes_17 + modes_18;
      real modes_19 = modes_row12[x];
      real modes_20 = modes_row13[x];
      real difference_6 = -modes_19 + modes_20;
      real modes_21 = modes_row3[x - 1];
      real modes_22 = modes_row3[x + 1];
      real difference_7 = -modes_21 + modes_22;
      real modes_23 = modes_row14[x];
      real modes_24 = modes_row15[x];
      real difference_8 = -modes_23 + modes_24;
      real noise_4 = noise_row3[x];
      real chosen_4 = choose(keep > REAL(0.0),noise_4,REAL(0.0));
      real new_4 = chosen_4 + modes_1*(difference_1*half_per_1 + difference_2*half_per_2) + modes_2*(difference_3*half_per_1 + difference_4*half_per_2) + modes_3*(difference_5*half_per_1 + difference_6*half_per_2) + modes_4*(difference_7*half_per_1 + difference_8*half_per_2);
      real noise_5 = noise_row4[x];
      real chosen_5 = choose(keep > REAL(0.0),noise_5,REAL(0.0));
      real new_5 = chosen_5 + modes_5*(difference_1*half_per_1 + difference_2*half_per_2) + modes_6*(difference_3*half_per_1 + difference_4*half_per_2) + modes_7*(difference_5*half_per_1 + difference_6*half_per_2) + modes_8*(difference_7*half_per_1 + difference_8*half_per_2);
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
      noise_row2[x] = new_3;
      noise_row3[x] = new_4;
      noise_row4[x] = new_5;
    }
  }
}
