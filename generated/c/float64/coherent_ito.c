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
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double root_1 = root[0][y][x];
      double root_2 = root[1][y][x];
      double new_1 = root_1*root_1 + root_2*root_2;
      double root_3 = root[2][y][x];
      double new_2 = root_1*root_2 + root_2*root_3;
      double new_3 = root_2*root_2 + root_3*root_3;
      double root_4 = root[0][y][x - 1];
      double root_5 = root[0][y][x + 1];
      double difference_1 = -root_4 + root_5;
      double root_6 = root[1][y - 1][x];
      double root_7 = root[1][y + 1][x];
      double difference_2 = -root_6 + root_7;
      double root_8 = root[1][y][x - 1];
      double root_9 = root[1][y][x + 1];
      double difference_3 = -root_8 + root_9;
      double root_10 = root[2][y - 1][x];
      double root_11 = root[2][y + 1][x];
      double difference_4 = -root_10 + root_11;
      double new_4 = root_1*(difference_1*half_per_1 + difference_2*half_per_2) + root_2*(difference_3*half_per_1 + difference_4*half_per_2);
      double new_5 = root_2*(difference_1*half_per_1 + difference_2*half_per_2) + root_3*(difference_3*half_per_1 + difference_4*half_per_2);
      noise[5][y][x] = new_1;
      noise[6][y][x] = new_2;
      noise[7][y][x] = new_3;
      noise[8][y][x] = new_4;
      noise[9][y][x] = new_5;
    }
  }
}
