/* Smooth the turned lattice along x.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_strips)
{
  FIELD(int, points, 0);
  FIELD(real, shares, 1);
  FIELD(real, turned, 2);
  FIELD(real, white, 3);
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
    ROW(white_row0, white[0][points_1][x_0]);
    ROW(white_row1, white[0][points_2][x_0]);
    ROW(white_row2, white[0][points_3][x_0]);
    ROW(white_row3, white[0][points_4][x_0]);
    ROW(white_row4, white[0][points_5][x_0]);
    ROW(white_row5, white[0][points_6][x_0]);
    ROW(white_row6, white[0][points_7][x_0]);
    ROW(white_row7, white[0][points_8][x_0]);
    ROW(white_row8, white[1][points_1][x_0]);
    ROW(white_row9, white[1][points_2][x_0]);
    ROW(white_row10, white[1][points_3][x_0]);
    ROW(white_row11, white[1][points_4][x_0]);
    ROW(white_row12, white[1][points_5][x_0]);
    ROW(white_row13, white[1][points_6][x_0]);
    ROW(white_row14, white[1][points_7][x_0]);
    ROW(white_row15, white[1][points_8][x_0]);
    ROW(turned_row0, turned[0][y][x_0]);
    ROW(turned_row1, turned[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real white_1 = white_row0[x];
      real white_2 = white_row1[x];
      real white_3 = white_row2[x];
      real white_4 = white_row3[x];
      real white_5 = white_row4[x];
      real white_6 = white_row5[x];
      real white_7 = white_row6[x];
      real white_8 = white_row7[x];
      real zeta_1 = shares_1*white_1 + shares_2*white_2 + shares_3*white_3 + shares_4*white_4 + shares_5*white_5 + shares_6*white_6 + shares_7*white_7 + shares_8*white_8;
      real white_9 = white_row8[x];
      real white_10 = white_row9[x];
      real white_11 = white_row10[x];
      real white_12 = white_row11[x];
      real white_13 = white_row12[x];
      real white_14 = white_row13[x];
      real white_15 = white_row14[x];
      real white_16 = white_row15[x];
      real zeta_2 = shares_1*white_9 + shares_2*white_10 + shares_3*white_11 + shares_4*white_12 + shares_5*white_13 + shares_6*white_14 + shares_7*white_15 + shares_8*white_16;
      turned_row0[x] = zeta_1;
      turned_row1[x] = zeta_2;
    }
  }
}
