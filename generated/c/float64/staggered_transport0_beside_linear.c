/* Carry mass and momentum.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_transport0_beside_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, carried, 1);
  FIELD(real, courant, 2);
  FIELD(real, latitudes, 3);
  FIELD(real, outflows, 4);
  FIELD(real, rest_depth, 5);
  FIELD(real, result, 6);
  FIELD(real, risen, 7);
  FIELD(real, state, 8);
  FIELD(real, still, 9);
  const real dry_depth = reals[slot[0]];
  const real dt = reals[slot[1]];
  const int first_courant = ints[slot[2]];
  const real gravity = reals[slot[3]];
  const real of_flow = reals[slot[4]];
  const real per_dy = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real reach_1 = dt*latitudes_1;
    real latitudes_2 = latitudes[1][y][0];
    real reach_2 = dt*latitudes_2*per_dy;
    real latitudes_3 = latitudes[2][y][0];
    real reach_3 = dt*latitudes_3*per_dy;
    real factor_1 = dt*latitudes_1;
    real factor_2 = dt*per_dy;
    real factor_3 = gravity*of_flow*(dt*dt)*(latitudes_1*latitudes_1 + per_dy*per_dy);
    real reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(outflows_row0, outflows[0][y][x_0]);
    ROW(outflows_row1, outflows[1][y][x_0]);
    ROW(still_row0, still[1][y][x_0]);
    ROW(risen_row0, risen[0][y][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(outflows_row2, outflows[2][y][x_0]);
    ROW(outflows_row3, outflows[3][y - 1][x_0]);
    ROW(still_row1, still[2][y][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    ROW(risen_row1, risen[0][y - 1][x_0]);
    ROW(outflows_row4, outflows[2][y + 1][x_0]);
    ROW(outflows_row5, outflows[3][y][x_0]);
    ROW(still_row2, still[2][y + 1][x_0]);
    ROW(risen_row2, risen[0][y + 1][x_0]);
    ROW(advecting_row2, advecting[1][y + 1][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(carried_row0, carried[0][y][x_0]);
    ROW(carried_row1, carried[1][y][x_0]);
    ROW(result_row0, result[0][y][x_0]);
    ROW(result_row1, result[1][y][x_0]);
    ROW(result_row2, result[2][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x];
      real outflows_1 = outflows_row0[x];
      real outflows_2 = outflows_row1[x - 1];
      real q_1 = -outflows_1 + outflows_2;
      real still_1 = still_row0[x];
      real risen_1 = risen_row0[x];
      real advecting_1 = advecting_row0[x];
      real risen_2 = risen_row0[x - 1];
      real chosen_1 = choose(advecting_1 > REAL(0.0),risen_2,risen_1);
      real q_2 = advecting_1*(chosen_1 + still_1);
      real chosen_2 = choose(still_1 >= REAL(0.0),q_2,q_1);
      real crossing_1 = chosen_2*reach_1;
      real outflows_3 = outflows_row0[x + 1];
      real outflows_4 = outflows_row1[x];
      real q_3 = -outflows_3 + outflows_4;
      real still_2 = still_row0[x + 1];
      real risen_3 = risen_row0[x + 1];
      real advecting_2 = advecting_row0[x + 1];
      real chosen_3 = choose(advecting_2 > REAL(0.0),risen_1,risen_3);
      real q_4 = advecting_2*(chosen_3 + still_2);
      real chosen_4 = choose(still_2 >= REAL(0.0),q_4,q_3);
      real crossing_2 = chosen_4*reach_1;
      real net_1 = -crossing_1 + crossing_2;
      real outflows_5 = outflows_row2[x];
      real outflows_6 = outflows_row3[x];
      real q_5 = -outflows_5 + outflows_6;
      real still_3 = still_row1[x];
      real advecting_3 = advecting_row1[x];
      real risen_4 = risen_row1[x];
      real chosen_5 = choose(advecting_3 > REAL(0.0),risen_4,risen_1);
      real q_6 = advecting_3*(chosen_5 + still_3);
      real chosen_6 = choose(still_3 >= REAL(0.0),q_6,q_5);
      real crossing_3 = chosen_6*reach_2;
      real outflows_7 = outflows_row4[x];
      real outflows_8 = outflows_row5[x];
      real q_7 = -outflows_7 + outflows_8;
      real still_4 = still_row2[x];
      real risen_5 = risen_row2[x];
      real advecting_4 = advecting_row2[x];
      real chosen_7 = choose(advecting_4 > REAL(0.0),risen_1,risen_5);
      real q_8 = advecting_4*(chosen_7 + still_4);
      real chosen_8 = choose(still_4 >= REAL(0.0),q_8,q_7);
      real crossing_4 = chosen_8*reach_3;
      real net_2 = -crossing_3 + crossing_4;
      real loss_1 = net_1 + net_2;
      real state_1 = state_row0[x];
      real new_rise_1 = larger(-rest_depth_1,-loss_1 + state_1);
      real carried_1 = carried_row0[x];
      real carried_2 = carried_row1[x];
      real crossed_1 = factor_1*magnitude(advecting_1) + factor_2*magnitude(advecting_3);
      real h_1 = rest_depth_1 + state_1;
      real broken_1 = broken(carried_1 + carried_2 + crossed_1 + loss_1);
      real chosen_9 = choose(broken_1 > REAL(0.0) || loss_1 > REAL(0.001)*dry_depth + REAL(1.00001)*h_1,REAL(2.0),larger(crossed_1*crossed_1,factor_3*(h_1 - loss_1)));
      result_row0[x] = new_rise_1;
      result_row1[x] = carried_1;
      result_row2[x] = carried_2;
      reduced0 = larger(reduced0, chosen_9);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
