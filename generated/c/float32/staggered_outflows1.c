/* What leaves each cell.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_outflows1)
{
  FIELD(float, carrier, 0);
  FIELD(float, depths, 1);
  FIELD(float, latitudes, 2);
  FIELD(float, outflows, 3);
  FIELD(float, rest_depth, 4);
  FIELD(float, state, 5);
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
      float rest_depth_1 = rest_depth_row0[x];
      float state_1 = state_row0[x];
      float h_1 = rest_depth_1 + state_1;
      float depths_1 = depths_row0[x];
      float carrier_1 = carrier_row0[x];
      float depths_2 = depths_row1[x];
      float carrier_2 = carrier_row1[x];
      float depths_3 = depths_row2[x];
      float carrier_3 = carrier_row0[x + 1];
      float depths_4 = depths_row3[x + 1];
      float carrier_4 = carrier_row2[x];
      float gain_1 = carrier_1*depths_2*reach_1 + carrier_2*depths_3*reach_2 - carrier_3*depths_4*reach_1 - carrier_4*depths_1*reach_3;
      float drop_1 = depths_2 - depths_4;
      float least_1 = smaller(carrier_3,carrier_1);
      float most_1 = larger(carrier_3,carrier_1);
      float passing_1 = larger(0.0f,least_1) + smaller(0.0f,most_1);
      float drop_2 = -depths_1 + depths_3;
      float least_2 = smaller(carrier_4,carrier_2);
      float most_2 = larger(carrier_4,carrier_2);
      float passing_2 = larger(0.0f,least_2) + smaller(0.0f,most_2);
      float following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      float compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      float lifted_1 = larger(0.5f*depths_1,compression_1 + depths_1);
      float speed_1 = larger(0.0f,carrier_4);
      float q_1 = lifted_1*speed_1;
      float lifted_2 = larger(0.5f*depths_3,compression_1 + depths_3);
      float speed_2 = larger(0.0f,-carrier_2);
      float q_2 = lifted_2*speed_2;
      float lifted_3 = larger(0.5f*depths_4,compression_1 + depths_4);
      float speed_3 = larger(0.0f,carrier_3);
      float q_3 = lifted_3*speed_3;
      float lifted_4 = larger(0.5f*depths_2,compression_1 + depths_2);
      float speed_4 = larger(0.0f,-carrier_1);
      float q_4 = lifted_4*speed_4;
      float loss_1 = q_4*reach_1;
      float loss_2 = loss_1 + q_3*reach_1;
      float loss_3 = loss_2 + q_2*reach_2;
      float loss_4 = loss_3 + q_1*reach_3;
      float allowed_1 = h_1/larger(larger(1e-30f,h_1),loss_4);
      float new_1 = allowed_1*q_4;
      float new_2 = allowed_1*q_3;
      float new_3 = allowed_1*q_2;
      float new_4 = allowed_1*q_1;
      outflows_row0[x] = new_1;
      outflows_row1[x] = new_2;
      outflows_row2[x] = new_3;
      outflows_row3[x] = new_4;
    }
  }
}
