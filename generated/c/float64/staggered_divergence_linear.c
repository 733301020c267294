/* ∇·q.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_divergence_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, divergence, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, still, 3);
  const real per_dy = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[2][y][0];
    real latitudes_2 = latitudes[1][y][0];
    real latitudes_3 = latitudes[0][y][0];
    ROW(advecting_row0, advecting[1][y + 1][x_0]);
    ROW(still_row0, still[2][y + 1][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    ROW(still_row1, still[2][y][x_0]);
    ROW(advecting_row2, advecting[0][y][x_0]);
    ROW(still_row2, still[1][y][x_0]);
    ROW(divergence_row0, divergence[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real advecting_1 = advecting_row0[x];
      real still_1 = still_row0[x];
      real q_1 = advecting_1*still_1;
      real advecting_2 = advecting_row1[x];
      real still_2 = still_row1[x];
      real q_2 = advecting_2*still_2;
      real net_1 = latitudes_1*q_1 - latitudes_2*q_2;
      real advecting_3 = advecting_row2[x];
      real still_3 = still_row2[x];
      real q_3 = advecting_3*still_3;
      real advecting_4 = advecting_row2[x + 1];
      real still_4 = still_row2[x + 1];
      real q_4 = advecting_4*still_4;
      real net_2 = -q_3 + q_4;
      real div_1 = latitudes_3*net_2 + net_1*per_dy;
      divergence_row0[x] = div_1;
    }
  }
}
