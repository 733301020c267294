/* The carrier's lift.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_compression)
{
  FIELD(float, carrier, 0);
  FIELD(float, compression, 1);
  FIELD(float, depths, 2);
  FIELD(float, latitudes, 3);
  const float dt = reals[slot[0]];
  const float looking_ahead = reals[slot[1]];
  const float per_dy = reals[slot[2]];
  const float sloped = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float latitudes_1 = latitudes[0][y][0];
    float reach_1 = dt*latitudes_1;
    float latitudes_2 = latitudes[1][y][0];
    float reach_2 = dt*latitudes_2*per_dy;
    float latitudes_3 = latitudes[2][y][0];
    float reach_3 = dt*latitudes_3*per_dy;
    float factor_1 = looking_ahead - sloped;
    float factor_2 = dt*latitudes_1;
    float factor_3 = dt*per_dy;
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
      float carrier_1 = carrier_row0[x];
      float depths_1 = depths_row0[x];
      float carrier_2 = carrier_row1[x];
      float depths_2 = depths_row1[x];
      float carrier_3 = carrier_row0[x + 1];
      float depths_3 = depths_row2[x + 1];
      float carrier_4 = carrier_row2[x];
      float depths_4 = depths_row3[x];
      float gain_1 = carrier_1*depths_1*reach_1 + carrier_2*depths_2*reach_2 - carrier_3*depths_3*reach_1 - carrier_4*depths_4*reach_3;
      float drop_1 = depths_1 - depths_3;
      float least_1 = smaller(carrier_3,carrier_1);
      float most_1 = larger(carrier_3,carrier_1);
      float passing_1 = larger(0.0f,least_1) + smaller(0.0f,most_1);
      float drop_2 = depths_2 - depths_4;
      float least_2 = smaller(carrier_4,carrier_2);
      float most_2 = larger(carrier_4,carrier_2);
      float passing_2 = larger(0.0f,least_2) + smaller(0.0f,most_2);
      float following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      float compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      compression_row0[x] = compression_1;
    }
  }
}
