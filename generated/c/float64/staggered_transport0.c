/* Carry mass and momentum.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_transport0)
{
  FIELD(double, carried, 0);
  FIELD(double, carrier, 1);
  FIELD(double, courant, 2);
  FIELD(double, latitudes, 3);
  FIELD(double, outflows, 4);
  FIELD(double, rest_depth, 5);
  FIELD(double, result, 6);
  FIELD(double, state, 7);
  const double dry_depth = reals[slot[0]];
  const double dt = reals[slot[1]];
  const int first_courant = ints[slot[2]];
  const double gravity = reals[slot[3]];
  const double of_flow = reals[slot[4]];
  const double per_dy = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[0][y][0];
    double reach_1 = dt*latitudes_1;
    double latitudes_2 = latitudes[1][y][0];
    double reach_2 = dt*latitudes_2*per_dy;
    double latitudes_3 = latitudes[2][y][0];
    double reach_3 = dt*latitudes_3*per_dy;
    double factor_1 = dt*latitudes_1;
    double factor_2 = dt*per_dy;
    double factor_3 = gravity*of_flow*(dt*dt)*(latitudes_1*latitudes_1 + per_dy*per_dy);
    double reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(outflows_row0, outflows[0][y][x_0]);
    ROW(outflows_row1, outflows[1][y][x_0]);
    ROW(outflows_row2, outflows[2][y][x_0]);
    ROW(outflows_row3, outflows[3][y - 1][x_0]);
    ROW(outflows_row4, outflows[2][y + 1][x_0]);
    ROW(outflows_row5, outflows[3][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(carried_row0, carried[0][y][x_0]);
    ROW(carried_row1, carried[1][y][x_0]);
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(carrier_row1, carrier[1][y][x_0]);
    ROW(result_row0, result[0][y][x_0]);
    ROW(result_row1, result[1][y][x_0]);
    ROW(result_row2, result[2][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x];
      double outflows_1 = outflows_row0[x];
      double outflows_2 = outflows_row1[x - 1];
      double q_1 = -outflows_1 + outflows_2;
      double crossing_1 = q_1*reach_1;
      double outflows_3 = outflows_row0[x + 1];
      double outflows_4 = outflows_row1[x];
      double q_2 = -outflows_3 + outflows_4;
      double crossing_2 = q_2*reach_1;
      double net_1 = -crossing_1 + crossing_2;
      double outflows_5 = outflows_row2[x];
      double outflows_6 = outflows_row3[x];
      double q_3 = -outflows_5 + outflows_6;
      double crossing_3 = q_3*reach_2;
      double outflows_7 = outflows_row4[x];
      double outflows_8 = outflows_row5[x];
      double q_4 = -outflows_7 + outflows_8;
      double crossing_4 = q_4*reach_3;
      double net_2 = -crossing_3 + crossing_4;
      double loss_1 = net_1 + net_2;
      double state_1 = state_row0[x];
      double new_rise_1 = larger(-rest_depth_1,-loss_1 + state_1);
      double carried_1 = carried_row0[x];
      double carried_2 = carried_row1[x];
      double carrier_1 = carrier_row0[x];
      double carrier_2 = carrier_row1[x];
      double crossed_1 = factor_1*magnitude(carrier_1) + factor_2*magnitude(carrier_2);
      double h_1 = rest_depth_1 + state_1;
      double broken_1 = broken(carried_1 + carried_2 + crossed_1 + loss_1);
      double chosen_1 = choose(broken_1 > 0.0 || loss_1 > 0.001*dry_depth + 1.00001*h_1,2.0,larger(crossed_1*crossed_1,factor_3*(h_1 - loss_1)));
      result_row0[x] = new_rise_1;
      result_row1[x] = carried_1;
      result_row2[x] = carried_2;
      reduced0 = larger(reduced0, chosen_1);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
