/* The variance and compression of S.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_ito)
{
  FIELD(float, noise, 0);
  FIELD(float, root, 1);
  const float per_dx = reals[slot[0]];
  const float per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float half_per_1 = 0.5f*per_dx;
    float half_per_2 = 0.5f*per_dy;
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float root_1 = root[0][y][x];
      float root_2 = root[1][y][x];
      float new_1 = root_1*root_1 + root_2*root_2;
      float root_3 = root[2][y][x];
      float new_2 = root_1*root_2 + root_2*root_3;
      float new_3 = root_2*root_2 + root_3*root_3;
      float root_4 = root[0][y][x - 1];
      float root_5 = root[0][y][x + 1];
      float difference_1 = -root_4 + root_5;
      float root_6 = root[1][y - 1][x];
      float root_7 = root[1][y + 1][x];
      float difference_2 = -root_6 + root_7;
      float root_8 = root[1][y][x - 1];
      float root_9 = root[1][y][x + 1];
      float difference_3 = -root_8 + root_9;
      float root_10 = root[2][y - 1][x];
      float root_11 = root[2][y + 1][x];
      float difference_4 = -root_10 + root_11;
      float new_4 = root_1*(difference_1*half_per_1 + difference_2*half_per_2) + root_2*(difference_3*half_per_1 + difference_4*half_per_2);
      float new_5 = root_2*(difference_1*half_per_1 + difference_2*half_per_2) + root_3*(difference_3*half_per_1 + difference_4*half_per_2);
      noise[5][y][x] = new_1;
      noise[6][y][x] = new_2;
      noise[7][y][x] = new_3;
      noise[8][y][x] = new_4;
      noise[9][y][x] = new_5;
    }
  }
}
