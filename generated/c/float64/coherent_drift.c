/* The drift that S causes.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_drift)
{
  FIELD(double, noise, 0);
  FIELD(double, root, 1);
  const double per_dx = reals[slot[0]];
  const double per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double root_1 = root[0][y][x];
      double root_2 = root[0][y][x - 1];
      double root_3 = root[0][y][x + 1];
      double difference_1 = -root_2 + root_3;
      double root_4 = root[1][y][x];
      double root_5 = root[1][y][x - 1];
      double root_6 = root[1][y][x + 1];
      double difference_2 = -root_5 + root_6;
      double root_7 = root[0][y - 1][x];
      double root_8 = root[0][y + 1][x];
      double difference_3 = -root_7 + root_8;
      double root_9 = root[2][y][x];
      double root_10 = root[1][y - 1][x];
      double root_11 = root[1][y + 1][x];
      double difference_4 = -root_10 + root_11;
      double new_1 = -0.25*difference_1*per_dx*root_1 - 0.25*difference_2*per_dx*root_4 - 0.25*difference_3*per_dy*root_4 - 0.25*difference_4*per_dy*root_9;
      double root_12 = root[2][y][x - 1];
      double root_13 = root[2][y][x + 1];
      double difference_5 = -root_12 + root_13;
      double root_14 = root[2][y - 1][x];
      double root_15 = root[2][y + 1][x];
      double difference_6 = -root_14 + root_15;
      double new_2 = -0.25*difference_2*per_dx*root_1 - 0.25*difference_4*per_dy*root_4 - 0.25*difference_5*per_dx*root_4 - 0.25*difference_6*per_dy*root_9;
      double crossed_1 = per_dx*magnitude(root_1) + per_dy*magnitude(root_4);
      double crossed_2 = per_dx*magnitude(root_4) + per_dy*magnitude(root_9);
      double new_3 = crossed_1*crossed_1 + crossed_2*crossed_2;
      noise[2][y][x] = new_1;
      noise[3][y][x] = new_2;
      noise[4][y][x] = new_3;
    }
  }
}
