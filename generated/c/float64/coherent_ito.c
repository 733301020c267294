/* The variance and compression of S.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_ito)
{
  FIELD(double, noise, 0);
  FIELD(double, root, 1);
  const double per_dx = reals[slot[0]];
  const double per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double half_per_1 = 0.5*per_dx;
    double half_per_2 = 0.5*per_dy;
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
      double root_1 = root_row0[x];
      double root_2 = root_row1[x];
      double new_1 = root_1*root_1 + root_2*root_2;
      double root_3 = root_row2[x];
      double new_2 = root_1*root_2 + root_2*root_3;
      double new_3 = root_2*root_2 + root_3*root_3;
      double root_4 = root_row0[x - 1];
      double root_5 = root_row0[x + 1];
      double difference_1 = -root_4 + root_5;
      double root_6 = root_row3[x];
      double root_7 = root_row4[x];
      double difference_2 = -root_6 + root_7;
      double root_8 = root_row1[x - 1];
      double root_9 = root_row1[x + 1];
      double difference_3 = -root_8 + root_9;
      double root_10 = root_row5[x];
      double root_11 = root_row6[x];
      double difference_4 = -root_10 + root_11;
      double new_4 = root_1*(difference_1*half_per_1 + difference_2*half_per_2) + root_2*(difference_3*half_per_1 + difference_4*half_per_2);
      double new_5 = root_2*(difference_1*half_per_1 + difference_2*half_per_2) + root_3*(difference_3*half_per_1 + difference_4*half_per_2);
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
      noise_row2[x] = new_3;
      noise_row3[x] = new_4;
      noise_row4[x] = new_5;
    }
  }
}
