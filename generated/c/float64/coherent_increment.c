/* Smooth along y and multiply by S.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_increment)
{
  FIELD(real, noise, 0);
  FIELD(int, points, 1);
  FIELD(real, root, 2);
  FIELD(real, shares, 3);
  FIELD(real, strips, 4);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real shares_1 = shares[0][0][y];
    int points_1 = points[0][0][y];
    real shares_2 = shares[1][0][y];
    int points_2 = points[1][0][y];
    real shares_3 = shares[2][0][y];
    int points_3 = points[2][0][y];
    real shares_4 = shares[3][0][y];
    int points_4 = points[3][0][y];
    real shares_5 = shares[4][0][y];
    int points_5 = points[4][0][y];
    real shares_6 = shares[5][0][y];
    int points_6 = points[5][0][y];
    real shares_7 = shares[6][0][y];
    int points_7 = points[6][0][y];
    real shares_8 = shares[7][0][y];
    int points_8 = points[7][0][y];
    ROW(root_row0, root[0][y][x_0]);
    ROW(strips_row0, strips[0][points_1][x_0]);
    ROW(strips_row1, strips[0][points_2][x_0]);
    ROW(strips_row2, strips[0][points_3][x_0]);
    ROW(strips_row3, strips[0][points_4][x_0]);
    ROW(strips_row4, strips[0][points_5][x_0]);
    ROW(strips_row5, strips[0][points_6][x_0]);
    ROW(strips_row6, strips[0][points_7][x_0]);
    ROW(strips_row7, strips[0][points_8][x_0]);
    ROW(root_row1, root[1][y][x_0]);
    ROW(strips_row8, strips[1][points_1][x_0]);
    ROW(strips_row9, strips[1][points_2][x_0]);
    ROW(strips_row10, strips[1][points_3][x_0]);
    ROW(strips_row11, strips[1][points_4][x_0]);
    ROW(strips_row12, strips[1][points_5][x_0]);
    ROW(strips_row13, strips[1][points_6][x_0]);
    ROW(strips_row14, strips[1][points_7][x_0]);
    ROW(strips_row15, strips[1][points_8][x_0]);
    ROW(root_row2, root[2][y][x_0]);
    ROW(noise_row0, noise[0][y][x_0]);
    ROW(noise_row1, noise[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real root_1 = root_row0[x];
      real strips_1 = strips_row0[x];
      real strips_2 = strips_row1[x];
      real strips_3 = strips_row2[x];
      real strips_4 = strips_row3[x];
      real strips_5 = strips_row4[x];
      real strips_6 = strips_row5[x];
      real strips_7 = strips_row6[x];
      real strips_8 = strips_row7[x];
      real zeta_1 = shares_1*strips_1 + shares_2*strips_2 + shares_3*strips_3 + shares_4*strips_4 + shares_5*strips_5 + shares_6*strips_6 + shares_7*strips_7 + shares_8*strips_8;
      real root_2 = root_row1[x];
      real strips_9 = strips_row8[x];
      real strips_10 = strips_row9[x];
      real strips_11 = strips_row10[x];
      real strips_12 = strips_row11[x];
      real strips_13 = strips_row12[x];
      real strips_14 = strips_row13[x];
      real strips_15 = strips_row14[x];
      real strips_16 = strips_row15[x];
      real zeta_2 = shares_1*strips_9 + shares_2*strips_10 + shares_3*strips_11 + shares_4*strips_12 + shares_5*strips_13 + shares_6*strips_14 + shares_7*strips_15 + shares_8*strips_16;
      real new_1 = root_1*zeta_1 + root_2*zeta_2;
      real root_3 = root_row2[x];
      real new_2 = root_2*zeta_1 + root_3*zeta_2;
      noise_row0[x] = new_1;
      noise_row1[x] = new_2;
    }
  }
}
