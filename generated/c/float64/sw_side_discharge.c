/* Ghost cells of a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_discharge)
{
  FIELD(double, edge, 0);
  FIELD(double, series, 1);
  FIELD(double, state, 2);
  const int columns = ints[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double dt = reals[slot[2]];
  const double gravity = reals[slot[3]];
  const double inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const int rows = ints[slot[6]];
  const int samples = ints[slot[7]];
  const double stage_offset = reals[slot[8]];
  const double time = reals[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    double stage_time_1 = dt*stage_offset + time;
    double interpolate_1 = interpolate(&series[0][0][0],&series[1][0][0],samples,stage_time_1);
    double new_2 = 0.0;
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      double state_1 = state[0][row_1][column_1];
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      double edge_1 = edge[3][0][chosen_1];
      double c_1 = sqrt(gravity*state_1);
      double q_1 = larger(edge_1*interpolate_1,-c_1*state_1);
      double cubed_1 = larger(dry_depth*dry_depth*dry_depth,(q_1*q_1)/gravity);
      double inverse_cbrt_1 = inverse_cbrt(cubed_1);
      double chosen_2 = choose(q_1 > 0.0,cubed_1*(inverse_cbrt_1*inverse_cbrt_1),0.0);
      double depth_1 = larger(state_1,chosen_2);
      double new_1 = depth_1*inward*q_1/larger(depth_1,dry_depth);
      state[0][y][x + x_0] = depth_1;
      state[normal][y][x + x_0] = new_1;
      state[3 - normal][y][x + x_0] = new_2;
    }
  }
}
