/* What leaves each cell.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_outflows1)
{
  FIELD(real, advecting, 0);
  FIELD(real, depths, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, outflows, 3);
  FIELD(real, rest_depth, 4);
  FIELD(real, state, 5);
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
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(depths_row0, depths[2][y + 1][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    ROW(depths_row2, depths[3][y][x_0]);
    ROW(depths_row3, depths[0][y][x_0]);
    ROW(advecting_row2, advecting[1][y + 1][x_0]);
    ROW(outflows_row0, outflows[0][y][x_0]);
    ROW(outflows_row1, outflows[1][y][x_0]);
    ROW(outflows_row2, outflows[2][y][x_0]);
    ROW(outflows_row3, outflows[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real depths_1 = depths_row0[x];
      real advecting_1 = advecting_row0[x];
      real depths_2 = depths_row1[x];
      real advecting_2 = advecting_row1[x];
      real depths_3 = depths_row2[x];
      real advecting_3 = advecting_row0[x + 1];
      real depths_4 = depths_row3[x + 1];
      real advecting_4 = advecting_row2[x];
      real gain_1 = advecting_1*depths_2*reach_1 + advecting_2*depths_3*reach_2 - advecting_3*depths_4*reach_1 - advecting_4*depths_1*reach_3;
      real drop_1 = depths_2 - depths_4;
      real least_1 = smaller(advecting_3,advecting_1);
      real most_1 = larger(advecting_3,advecting_1);
      real passing_1 = larger(REAL(0.0),least_1) + smaller(REAL(0.0),most_1);
      real drop_2 = -depths_1 + depths_3;
      real least_2 = smaller(advecting_2,advecting_4);
      real most_2 = larger(advecting_2,advecting_4);
      real passing_2 = larger(REAL(0.0),least_2) + smaller(REAL(0.0),most_2);
      real following_1 = drop_1*factor_2*passing_1 + drop_2*factor_3*passing_2;
      real compression_1 = -factor_1*following_1 + gain_1*looking_ahead;
      real lifted_1 = larger(REAL(0.5)*depths_1,compression_1 + depths_1);
      real speed_1 = larger(REAL(0.0),advecting_4);
      real q_1 = lifted_1*speed_1;
      real lifted_2 = larger(REAL(0.5)*depths_3,compression_1 + depths_3);
      real speed_2 = larger(REAL(0.0),-advecting_2);
      real q_2 = lifted_2*speed_2;
      real lifted_3 = larger(REAL(0.5)*depths_4,compression_1 + depths_4);
      real speed_3 = larger(REAL(0.0),advecting_3);
      real q_3 = lifted_3*speed_3;
      real lifted_4 = larger(REAL(0.5)*depths_2,compression_1 + depths_2);
      real speed_4 = larger(REAL(0.0),-advecting_1);
      real q_4 = lifted_4*speed_4;
      real loss_1 = q_4*reach_1;
      real loss_2 = loss_1 + q_3*reach_1;
      real loss_3 = loss_2 + q_2*reach_2;
      real loss_4 = loss_3 + q_1*reach_3;
      real allowed_1 = h_1/larger(larger(REAL(1e-30),h_1),loss_4);
      real new_1 = allowed_1*q_4;
      real new_2 = allowed_1*q_3;
      real new_3 = allowed_1*q_2;
      real new_4 = allowed_1*q_1;
      outflows_row0[x] = new_1;
      outflows_row1[x] = new_2;
      outflows_row2[x] = new_3;
      outflows_row3[x] = new_4;
    }
  }
}
