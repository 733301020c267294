/* Smooth the lattice's rows along x.
   Written by `lugen generate`; do not edit. */
KERNEL(coherent_strips)
{
  FIELD(int, points, 0);
  FIELD(float, shares, 1);
  FIELD(float, strips, 2);
  FIELD(float, white, 3);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float shares_1 = shares[0][0][x];
      int points_1 = points[0][0][x];
      float white_1 = GATHER(&white[0][y][0],points_1);
      float shares_2 = shares[1][0][x];
      int points_2 = points[1][0][x];
      float white_2 = GATHER(&white[0][y][0],points_2);
      float shares_3 = shares[2][0][x];
      int points_3 = points[2][0][x];
      float white_3 = GATHER(&white[0][y][0],points_3);
      float shares_4 = shares[3][0][x];
      int points_4 = points[3][0][x];
      float white_4 = GATHER(&white[0][y][0],points_4);
      float shares_5 = shares[4][0][x];
      int points_5 = points[4][0][x];
      float white_5 = GATHER(&white[0][y][0],points_5);
      float shares_6 = shares[5][0][x];
      int points_6 = points[5][0][x];
      float white_6 = GATHER(&white[0][y][0],points_6);
      float shares_7 = shares[6][0][x];
      int points_7 = points[6][0][x];
      float white_7 = GATHER(&white[0][y][0],points_7);
      float shares_8 = shares[7][0][x];
      int points_8 = points[7][0][x];
      float white_8 = GATHER(&white[0][y][0],points_8);
      float zeta_1 = shares_1*white_1 + shares_2*white_2 + shares_3*white_3 + shares_4*white_4 + shares_5*white_5 + shares_6*white_6 + shares_7*white_7 + shares_8*white_8;
      float white_9 = GATHER(&white[1][y][0],points_1);
      float white_10 = GATHER(&white[1][y][0],points_2);
      float white_11 = GATHER(&white[1][y][0],points_3);
      float white_12 = GATHER(&white[1][y][0],points_4);
      float white_13 = GATHER(&white[1][y][0],points_5);
      float white_14 = GATHER(&white[1][y][0],points_6);
      float white_15 = GATHER(&white[1][y][0],points_7);
      float white_16 = GATHER(&white[1][y][0],points_8);
      float zeta_2 = shares_1*white_9 + shares_2*white_10 + shares_3*white_11 + shares_4*white_12 + shares_5*white_13 + shares_6*white_14 + shares_7*white_15 + shares_8*white_16;
      strips[0][y][x] = zeta_1;
      strips[1][y][x] = zeta_2;
    }
  }
}
