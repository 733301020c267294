/* The drift that S causes.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_drift_sphere)
{
  FIELD(double, latitudes, 0);
  FIELD(double, noise, 1);
  FIELD(double, root, 2);
  const double per_dy = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double half_per_1 = 0.5*per_dy;
    double latitudes_1 = latitudes[0][y][0];
    double half_per_2 = 0.5*latitudes_1;
    ROW(root_row0, root[2][y][x_0]);
    ROW(root_row1, root[1][y - 1][x_0]);
    ROW(root_row2, root[1][y + 1][x_0]);
    ROW(root_row3, root[1][y][x_0]);
    ROW(root_row4, root[0][y - 1][x_0]);
    ROW(root_row5, root[0][y + 1][x_0]);
    ROW(root_row6, root[0][y][x_0]);
    ROW(root_row7, root[2][y - 1][x_0]);
    ROW(root_row8, root[2][y + 1][x_0]);
    ROW(noise_row0, noise[2][y][x_0]);
    ROW(noise_row1, noise[3][y][x_0]);
    ROW(noise_row2, noise[4][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double root_1 = root_row0[x];
      double crossed_1 = half_per_1*root_1;
      double root_2 = root_row1[x];
      double root_3 = root_row2[x];
      double difference_1 = -root_2 + root_3;
      double root_4 = root_row3[x];
      double crossed_2 = half_per_2*root_4;
      double root_5 = root_row3[x - 1];
      double root_6 = root_row3[x + 1];
      double difference_2 = -root_5 + root_6;
      double crossed_3 = half_per_1*root_4;
      double root_7 = root_row4[x];
      double root_8 = root_row5[x];
      double difference_3 = -root_7 + root_8;
      double root_9 = root_row6[x];
      double crossed_4 = half_per_2*root_9;
      double root_10 = root_row6[x - 1];
      double root_11 = root_row6[x + 1];
      double difference_4 = -root_10 + root_11;
      double doubled_1 = crossed_4*difference_4;
      double doubled_2 = crossed_3*difference_3 + doubled_1;
      double doubled_3 = crossed_2*difference_2 + doubled_2;
      double doubled_4 = crossed_1*difference_1 + doubled_3;
      double new_1 = -0.5*doubled_4;
      double root_12 = root_row7[x];
      double root_13 = root_row8[x];
      double difference_5 = -root_12 + root_13;
      double root_14 = root_row0[x - 1];
      double root_15 = root_row0[x + 1];
      double difference_6 = -root_14 + root_15;
      double doubled_5 = crossed_4*difference_2;
      double doubled_6 = crossed_3*difference_1 + doubled_5;
      double doubled_7 = crossed_2*difference_6 + doubled_6;
      double doubled_8 = crossed_1*difference_5 + doubled_7;
      double new_2 = -0.5*doubled_8;
      double both_1 = magnitude(crossed_1) + magnitude(crossed_2);
      double both_2 = magnitude(crossed_3) + magnitude(crossed_4);
      double quarter_1 = both_2*both_2;
      double quarter_2 = both_1*both_1 + quarter_1;
      double new_3 = 4.0*quarter_2;
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
      noise_row2[x] = new_3;
    }
  }
}
