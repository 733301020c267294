/* ∇·q.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_divergence)
{
  FIELD(double, carrier, 0);
  FIELD(double, depths, 1);
  FIELD(double, divergence, 2);
  FIELD(double, latitudes, 3);
  const double per_dy = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[2][y][0];
    double latitudes_2 = latitudes[1][y][0];
    double latitudes_3 = latitudes[0][y][0];
    ROW(depths_row0, depths[2][y + 1][x_0]);
    ROW(carrier_row0, carrier[1][y + 1][x_0]);
    ROW(depths_row1, depths[3][y + 1][x_0]);
    ROW(depths_row2, depths[2][y][x_0]);
    ROW(carrier_row1, carrier[1][y][x_0]);
    ROW(depths_row3, depths[3][y][x_0]);
    ROW(depths_row4, depths[0][y][x_0]);
    ROW(carrier_row2, carrier[0][y][x_0]);
    ROW(depths_row5, depths[1][y][x_0]);
    ROW(divergence_row0, divergence[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double depths_1 = depths_row0[x];
      double carrier_1 = carrier_row0[x];
      double depths_2 = depths_row1[x];
      double q_1 = depths_1*larger(0.0,carrier_1) + depths_2*smaller(0.0,carrier_1);
      double depths_3 = depths_row2[x];
      double carrier_2 = carrier_row1[x];
      double depths_4 = depths_row3[x];
      double q_2 = depths_3*larger(0.0,carrier_2) + depths_4*smaller(0.0,carrier_2);
      double net_1 = latitudes_1*q_1 - latitudes_2*q_2;
      double depths_5 = depths_row4[x];
      double carrier_3 = carrier_row2[x];
      double depths_6 = depths_row5[x];
      double q_3 = depths_5*larger(0.0,carrier_3) + depths_6*smaller(0.0,carrier_3);
      double depths_7 = depths_row4[x + 1];
      double carrier_4 = carrier_row2[x + 1];
      double depths_8 = depths_row5[x + 1];
      double q_4 = depths_7*larger(0.0,carrier_4) + depths_8*smaller(0.0,carrier_4);
      double net_2 = -q_3 + q_4;
      double div_1 = latitudes_3*net_2 + net_1*per_dy;
      divergence_row0[x] = div_1;
    }
  }
}
