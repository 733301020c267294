/* The drift that S causes.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_drift_sphere)
{
  FIELD(float, latitudes, 0);
  FIELD(float, noise, 1);
  FIELD(float, root, 2);
  const float per_dy = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float half_per_1 = 0.5f*per_dy;
    float latitudes_1 = latitudes[0][y][0];
    float half_per_2 = 0.5f*latitudes_1;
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
      float root_1 = root_row0[x];
      float crossed_1 = half_per_1*root_1;
      float root_2 = root_row1[x];
      float root_3 = root_row2[x];
      float difference_1 = -root_2 + root_3;
      float root_4 = root_row3[x];
      float crossed_2 = half_per_2*root_4;
      float root_5 = root_row3[x - 1];
      float root_6 = root_row3[x + 1];
      float difference_2 = -root_5 + root_6;
      float crossed_3 = half_per_1*root_4;
      float root_7 = root_row4[x];
      float root_8 = root_row5[x];
      float difference_3 = -root_7 + root_8;
      float root_9 = root_row6[x];
      float crossed_4 = half_per_2*root_9;
      float root_10 = root_row6[x - 1];
      float root_11 = root_row6[x + 1];
      float difference_4 = -root_10 + root_11;
      float doubled_1 = crossed_4*difference_4;
      float doubled_2 = crossed_3*difference_3 + doubled_1;
      float doubled_3 = crossed_2*difference_2 + doubled_2;
      float doubled_4 = crossed_1*difference_1 + doubled_3;
      float new_1 = -0.5f*doubled_4;
      float root_12 = root_row7[x];
      float root_13 = root_row8[x];
      float difference_5 = -root_12 + root_13;
      float root_14 = root_row0[x - 1];
      float root_15 = root_row0[x + 1];
      float difference_6 = -root_14 + root_15;
      float doubled_5 = crossed_4*difference_2;
      float doubled_6 = crossed_3*difference_1 + doubled_5;
      float doubled_7 = crossed_2*difference_6 + doubled_6;
      float doubled_8 = crossed_1*difference_5 + doubled_7;
      float new_2 = -0.5f*doubled_8;
      float both_1 = magnitude(crossed_1) + magnitude(crossed_2);
      float both_2 = magnitude(crossed_3) + magnitude(crossed_4);
      float quarter_1 = both_2*both_2;
      float quarter_2 = both_1*both_1 + quarter_1;
      float new_3 = 4.0f*quarter_2;
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
      noise_row2[x] = new_3;
    }
  }
}
