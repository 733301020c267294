/* ∇·q.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_divergence)
{
  FIELD(real, advecting, 0);
  FIELD(real, depths, 1);
  FIELD(real, divergence, 2);
  FIELD(real, latitudes, 3);
  const real per_dy = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[2][y][0];
    real latitudes_2 = latitudes[1][y][0];
    real latitudes_3 = latitudes[0][y][0];
    ROW(depths_row0, depths[2][y + 1][x_0]);
    ROW(advecting_row0, advecting[1][y + 1][x_0]);
    ROW(depths_row1, depths[3][y + 1][x_0]);
    ROW(depths_row2, depths[2][y][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    ROW(depths_row3, depths[3][y][x_0]);
    ROW(depths_row4, depths[0][y][x_0]);
    ROW(advecting_row2, advecting[0][y][x_0]);
    ROW(depths_row5, depths[1][y][x_0]);
    ROW(divergence_row0, divergence[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real depths_1 = depths_row0[x];
      real advecting_1 = advecting_row0[x];
      real depths_2 = depths_row1[x];
      real q_1 = depths_1*larger(REAL(0.0),advecting_1) + depths_2*smaller(REAL(0.0),advecting_1);
      real depths_3 = depths_row2[x];
      real advecting_2 = advecting_row1[x];
      real depths_4 = depths_row3[x];
      real q_2 = depths_3*larger(REAL(0.0),advecting_2) + depths_4*smaller(REAL(0.0),advecting_2);
      real net_1 = latitudes_1*q_1 - latitudes_2*q_2;
      real depths_5 = depths_row4[x];
      real advecting_3 = advecting_row2[x];
      real depths_6 = depths_row5[x];
      real q_3 = depths_5*larger(REAL(0.0),advecting_3) + depths_6*smaller(REAL(0.0),advecting_3);
      real depths_7 = depths_row4[x + 1];
      real advecting_4 = advecting_row2[x + 1];
      real depths_8 = depths_row5[x + 1];
      real q_4 = depths_7*larger(REAL(0.0),advecting_4) + depths_8*smaller(REAL(0.0),advecting_4);
      real net_2 = -q_3 + q_4;
      real div_1 = latitudes_3*net_2 + net_1*per_dy;
      divergence_row0[x] = div_1;
    }
  }
}
