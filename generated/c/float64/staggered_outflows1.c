/* What leaves each cell.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_outflows1)
{
  FIELD(double, carrier, 0);
  FIELD(double, depths, 1);
  FIELD(double, latitudes, 2);
  FIELD(double, outflows, 3);
  FIELD(double, rest_depth, 4);
  FIELD(double, state, 5);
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
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(depths_row0, depths[2][y + 1][x_0]);
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(carrier_row1, carrier[1][y][x_0]);
    ROW(depths_row2, depths[3][y][x_0]);
    ROW(depths_row3, depths[0][y][x_0]);
    ROW(carrier_row2, carrier[1][y + 1][x_0]);
    ROW(outflows_row0, outflows[0][y][x_0]);
    ROW(outflows_row1, outflows[1][y][x_0]);
    ROW(outflows_row2, outflows[2][y][x_0]);
    ROW(outflows_row3, outflows[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double depths_1 = depths_row0[x];
      double carrier_1 = carrier_row0[x];
      double depths_2 = depths_row1[x];
      double carrier_2 = carrier_row1[x];
      double depths_3 = depths_row2[x];
      double carrier_3 = carrier_row0[x + 1];
      double depths_4 = depths_row3[x + 1];
      double carrier_4 = carrier_row2[x];
      double gain_1 = carrier_1*depths_2*reach_1 + carrier_2*depths_3*reach_2 - carrier_3*depths_4*reach_1 - carrier_4*depths_1*reach_3;
      double drop_1 = depths_2 - depths_4;
      double least_1 = smaller(carrier_3,carrier_1);
      double most_1 = larger(carrier_3,carrier_1);
      double passing_1 = larger(0.0,least_1) + smaller(0.0,most_1);
      double drop_2 = -depths_1 + depths_3;
      double least_2 = smaller(carrier_4,carrier_2);
      double most_2 = larger(carrier_4,carrier_2);
      double passing_2 = larger(0.0,least_2) + smaller(0.0,most_2);
      double following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      double compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      double lifted_1 = larger(0.5*depths_1,compression_1 + depths_1);
      double speed_1 = larger(0.0,carrier_4);
      double q_1 = lifted_1*speed_1;
      double lifted_2 = larger(0.5*depths_3,compression_1 + depths_3);
      double speed_2 = larger(0.0,-carrier_2);
      double q_2 = lifted_2*speed_2;
      double lifted_3 = larger(0.5*depths_4,compression_1 + depths_4);
      double speed_3 = larger(0.0,carrier_3);
      double q_3 = lifted_3*speed_3;
      double lifted_4 = larger(0.5*depths_2,compression_1 + depths_2);
      double speed_4 = larger(0.0,-carrier_1);
      double q_4 = lifted_4*speed_4;
      double loss_1 = q_4*reach_1;
      double loss_2 = loss_1 + q_3*reach_1;
      double loss_3 = loss_2 + q_2*reach_2;
      double loss_4 = loss_3 + q_1*reach_3;
      double allowed_1 = h_1/larger(larger(1e-30,h_1),loss_4);
      double new_1 = allowed_1*q_4;
      double new_2 = allowed_1*q_3;
      double new_3 = allowed_1*q_2;
      double new_4 = allowed_1*q_1;
      outflows_row0[x] = new_1;
      outflows_row1[x] = new_2;
      outflows_row2[x] = new_3;
      outflows_row3[x] = new_4;
    }
  }
}
