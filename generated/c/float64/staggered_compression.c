/* The lift of the surface.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_compression)
{
  FIELD(real, advecting, 0);
  FIELD(real, compression, 1);
  FIELD(real, depths, 2);
  FIELD(real, latitudes, 3);
  const real dt = reals[slot[0]];
  const real looking_ahead = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  const real sloped = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real reach_1 = dt*latitudes_1;
    real latitudes_2 = latitudes[1][y][0];
    real reach_2 = dt*latitudes_2*per_dy;
    real latitudes_3 = latitudes[2][y][0];
    real reach_3 = dt*latitudes_3*per_dy;
    real factor_1 = looking_ahead - sloped;
    real factor_2 = dt*latitudes_1;
    real factor_3 = dt*per_dy;
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(depths_row0, depths[1][y][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    ROW(depths_row1, depths[3][y][x_0]);
    ROW(depths_row2, depths[0][y][x_0]);
    ROW(advecting_row2, advecting[1][y + 1][x_0]);
    ROW(depths_row3, depths[2][y + 1][x_0]);
    ROW(compression_row0, compression[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real advecting_1 = advecting_row0[x];
      real depths_1 = depths_row0[x];
      real advecting_2 = advecting_row1[x];
      real depths_2 = depths_row1[x];
      real advecting_3 = advecting_row0[x + 1];
      real depths_3 = depths_row2[x + 1];
      real advecting_4 = advecting_row2[x];
      real depths_4 = depths_row3[x];
      real gain_1 = advecting_1*depths_1*reach_1 + advecting_2*depths_2*reach_2 - advecting_3*depths_3*reach_1 - advecting_4*depths_4*reach_3;
      real drop_1 = depths_1 - depths_3;
      real least_1 = smaller(advecting_3,advecting_1);
      real most_1 = larger(advecting_3,advecting_1);
      real passing_1 = larger(REAL(0.0),least_1) + smaller(REAL(0.0),most_1);
      real drop_2 = depths_2 - depths_4;
      real least_2 = smaller(advecting_2,advecting_4);
      real most_2 = larger(advecting_2,advecting_4);
      real passing_2 = larger(REAL(0.0),least_2) + smaller(REAL(0.0),most_2);
      real following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      real compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      compression_row0[x] = compression_1;
    }
  }
}
