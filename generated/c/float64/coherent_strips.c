/* Smooth the lattice's rows along x.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_strips)
{
  FIELD(int, points, 0);
  FIELD(double, shares, 1);
  FIELD(double, strips, 2);
  FIELD(double, white, 3);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double shares_1 = shares[0][0][x];
      int points_1 = points[0][0][x];
      double white_1 = GATHER(&white[0][y][0],points_1);
      double shares_2 = shares[1][0][x];
      int points_2 = points[1][0][x];
      double white_2 = GATHER(&white[0][y][0],points_2);
      double shares_3 = shares[2][0][x];
      int points_3 = points[2][0][x];
      double white_3 = GATHER(&white[0][y][0],points_3);
      double shares_4 = shares[3][0][x];
      int points_4 = points[3][0][x];
      double white_4 = GATHER(&white[0][y][0],points_4);
      double shares_5 = shares[4][0][x];
      int points_5 = points[4][0][x];
      double white_5 = GATHER(&white[0][y][0],points_5);
      double shares_6 = shares[5][0][x];
      int points_6 = points[5][0][x];
      double white_6 = GATHER(&white[0][y][0],points_6);
      double shares_7 = shares[6][0][x];
      int points_7 = points[6][0][x];
      double white_7 = GATHER(&white[0][y][0],points_7);
      double shares_8 = shares[7][0][x];
      int points_8 = points[7][0][x];
      double white_8 = GATHER(&white[0][y][0],points_8);
      double zeta_1 = shares_1*white_1 + shares_2*white_2 + shares_3*white_3 + shares_4*white_4 + shares_5*white_5 + shares_6*white_6 + shares_7*white_7 + shares_8*white_8;
      double white_9 = GATHER(&white[1][y][0],points_1);
      double white_10 = GATHER(&white[1][y][0],points_2);
      double white_11 = GATHER(&white[1][y][0],points_3);
      double white_12 = GATHER(&white[1][y][0],points_4);
      double white_13 = GATHER(&white[1][y][0],points_5);
      double white_14 = GATHER(&white[1][y][0],points_6);
      double white_15 = GATHER(&white[1][y][0],points_7);
      double white_16 = GATHER(&white[1][y][0],points_8);
      double zeta_2 = shares_1*white_9 + shares_2*white_10 + shares_3*white_11 + shares_4*white_12 + shares_5*white_13 + shares_6*white_14 + shares_7*white_15 + shares_8*white_16;
      strips[0][y][x] = zeta_1;
      strips[1][y][x] = zeta_2;
    }
  }
}
