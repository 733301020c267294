/* The variance and compression of S.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_ito)
{
  FIELD(real, noise, 0);
  FIELD(real, root, 1);
  const real per_dx = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real half_per_1 = REAL(0.5)*per_dx;
    real half_per_2 = REAL(0.5)*per_dy;
    ROW(root_row0, root[0][y][x_0]);
    ROW(root_row1, root[1][y][x_0]);
    ROW(root_row2, root[2][y][x_0]);
    ROW(root_row3, root[1][y - 1][x_0]);
    ROW(root_row4, root[1][y + 1][x_0]);
    ROW(root_row5, root[2][y - 1][x_0]);
    ROW(root_row6, root[2][y + 1][x_0]);
    ROW(noise_row0, noise[5][y][x_0]);
    ROW(noise_row1, noise[6][y][x_0]);
    ROW(noise_row2, noise[7][y][x_0]);
    ROW(noise_row3, noise[8][y][x_0]);
    ROW(noise_row4, noise[9][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real root_1 = root_row0[x];
      real root_2 = root_row1[x];
      real new_1 = root_1*root_1 + root_2*root_2;
      real root_3 = root_row2[x];
      real new_2 = root_1*root_2 + root_2*root_3;
      real new_3 = root_2*root_2 + root_3*root_3;
      real root_4 = root_row0[x - 1];
      real root_5 = root_row0[x + 1];
      real difference_1 = -root_4 + root_5;
      real root_6 = root_row3[x];
      real root_7 = root_row4[x];
      real difference_2 = -root_6 + root_7;
      real root_8 = root_row1[x - 1];
      real root_9 = root_row1[x + 1];
      real difference_3 = -root_8 + root_9;
      real root_10 = root_row5[x];
      real root_11 = root_row6[x];
      real difference_4 = -root_10 + root_11;
      real new_4 = root_1*(difference_1*half_per_1 + difference_2*half_per_2) + root_2*(difference_3*half_per_1 + difference_4*half_per_2);
      real new_5 = root_2*(difference_1*half_per_1 + difference_2*half_per_2) + root_3*(difference_3*half_per_1 + difference_4*half_per_2);
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
      noise_row2[x] = new_3;
      noise_row3[x] = new_4;
      noise_row4[x] = new_5;
    }
  }
}
