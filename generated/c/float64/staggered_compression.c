/* The carrier's lift.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_compression)
{
  FIELD(double, carrier, 0);
  FIELD(double, compression, 1);
  FIELD(double, depths, 2);
  FIELD(double, latitudes, 3);
  const double dt = reals[slot[0]];
  const double looking_ahead = reals[slot[1]];
  const double per_dy = reals[slot[2]];
  const double sloped = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[0][y][0];
    double reach_1 = dt*latitudes_1;
    double latitudes_2 = latitudes[1][y][0];
    double reach_2 = dt*latitudes_2*per_dy;
    double latitudes_3 = latitudes[2][y][0];
    double reach_3 = dt*latitudes_3*per_dy;
    double factor_1 = looking_ahead - sloped;
    double factor_2 = dt*latitudes_1;
    double factor_3 = dt*per_dy;
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(depths_row0, depths[1][y][x_0]);
    ROW(carrier_row1, carrier[1][y][x_0]);
    ROW(depths_row1, depths[3][y][x_0]);
    ROW(depths_row2, depths[0][y][x_0]);
    ROW(carrier_row2, carrier[1][y + 1][x_0]);
    ROW(depths_row3, depths[2][y + 1][x_0]);
    ROW(compression_row0, compression[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double carrier_1 = carrier_row0[x];
      double depths_1 = depths_row0[x];
      double carrier_2 = carrier_row1[x];
      double depths_2 = depths_row1[x];
      double carrier_3 = carrier_row0[x + 1];
      double depths_3 = depths_row2[x + 1];
      double carrier_4 = carrier_row2[x];
      double depths_4 = depths_row3[x];
      double gain_1 = carrier_1*depths_1*reach_1 + carrier_2*depths_2*reach_2 - carrier_3*depths_3*reach_1 - carrier_4*depths_4*reach_3;
      double drop_1 = depths_1 - depths_3;
      double least_1 = smaller(carrier_3,carrier_1);
      double most_1 = larger(carrier_3,carrier_1);
      double passing_1 = larger(0.0,least_1) + smaller(0.0,most_1);
      double drop_2 = depths_2 - depths_4;
      double least_2 = smaller(carrier_4,carrier_2);
      double most_2 = larger(carrier_4,carrier_2);
      double passing_2 = larger(0.0,least_2) + smaller(0.0,most_2);
      double following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      double compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      compression_row0[x] = compression_1;
    }
  }
}
