/* The drift that S causes.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_drift)
{
  FIELD(float, noise, 0);
  FIELD(float, root, 1);
  const float per_dx = reals[slot[0]];
  const float per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float root_1 = root[0][y][x];
      float root_2 = root[0][y][x - 1];
      float root_3 = root[0][y][x + 1];
      float difference_1 = -root_2 + root_3;
      float root_4 = root[1][y][x];
      float root_5 = root[1][y][x - 1];
      float root_6 = root[1][y][x + 1];
      float difference_2 = -root_5 + root_6;
      float root_7 = root[0][y - 1][x];
      float root_8 = root[0][y + 1][x];
      float difference_3 = -root_7 + root_8;
      float root_9 = root[2][y][x];
      float root_10 = root[1][y - 1][x];
      float root_11 = root[1][y + 1][x];
      float difference_4 = -root_10 + root_11;
      float new_1 = -0.25f*difference_1*per_dx*root_1 - 0.25f*difference_2*per_dx*root_4 - 0.25f*difference_3*per_dy*root_4 - 0.25f*difference_4*per_dy*root_9;
      float root_12 = root[2][y][x - 1];
      float root_13 = root[2][y][x + 1];
      float difference_5 = -root_12 + root_13;
      float root_14 = root[2][y - 1][x];
      float root_15 = root[2][y + 1][x];
      float difference_6 = -root_14 + root_15;
      float new_2 = -0.25f*difference_2*per_dx*root_1 - 0.25f*difference_4*per_dy*root_4 - 0.25f*difference_5*per_dx*root_4 - 0.25f*difference_6*per_dy*root_9;
      float crossed_1 = per_dx*magnitude(root_1) + per_dy*magnitude(root_4);
      float crossed_2 = per_dx*magnitude(root_4) + per_dy*magnitude(root_9);
      float new_3 = crossed_1*crossed_1 + crossed_2*crossed_2;
      noise[2][y][x] = new_1;
      noise[3][y][x] = new_2;
      noise[4][y][x] = new_3;
    }
  }
}
