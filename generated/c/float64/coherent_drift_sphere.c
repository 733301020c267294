/* The drift that S causes.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_drift_sphere)
{
  FIELD(real, latitudes, 0);
  FIELD(real, noise, 1);
  FIELD(real, root, 2);
  const real per_dy = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real half_per_1 = REAL(0.5)*per_dy;
    real latitudes_1 = latitudes[0][y][0];
    real half_per_2 = REAL(0.5)*latitudes_1;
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
      real root_1 = root_row0[x];
      real crossed_1 = half_per_1*root_1;
      real root_2 = root_row1[x];
      real root_3 = root_row2[x];
      real difference_1 = -root_2 + root_3;
      real root_4 = root_row3[x];
      real crossed_2 = half_per_2*root_4;
      real root_5 = root_row3[x - 1];
      real root_6 = root_row3[x + 1];
      real difference_2 = -root_5 + root_6;
      real crossed_3 = half_per_1*root_4;
      real root_7 = root_row4[x];
      real root_8 = root_row5[x];
      real difference_3 = -root_7 + root_8;
      real root_9 = root_row6[x];
      real crossed_4 = half_per_2*root_9;
      real root_10 = root_row6[x - 1];
      real root_11 = root_row6[x + 1];
      real difference_4 = -root_10 + root_11;
      real doubled_1 = crossed_4*difference_4;
      real doubled_2 = crossed_3*difference_3 + doubled_1;
      real doubled_3 = crossed_2*difference_2 + doubled_2;
      real doubled_4 = crossed_1*difference_1 + doubled_3;
      real new_1 = -REAL(0.5)*doubled_4;
      real root_12 = root_row7[x];
      real root_13 = root_row8[x];
      real difference_5 = -root_12 + root_13;
      real root_14 = root_row0[x - 1];
      real root_15 = root_row0[x + 1];
      real difference_6 = -root_14 + root_15;
      real doubled_5 = crossed_4*difference_2;
      real doubled_6 = crossed_3*difference_1 + doubled_5;
      real doubled_7 = crossed_2*difference_6 + doubled_6;
      real doubled_8 = crossed_1*difference_5 + doubled_7;
      real new_2 = -REAL(0.5)*doubled_8;
      real both_1 = magnitude(crossed_1) + magnitude(crossed_2);
      real both_2 = magnitude(crossed_3) + magnitude(crossed_4);
      real quarter_1 = both_2*both_2;
      real quarter_2 = both_1*both_1 + quarter_1;
      real new_3 = REAL(4.0)*quarter_2;
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
      noise_row2[x] = new_3;
    }
  }
}
