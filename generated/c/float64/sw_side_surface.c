/* Ghost cells of a side of the kind `surface`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_surface)
{
  FIELD(double, bed, 0);
  FIELD(double, edge, 1);
  FIELD(double, series, 2);
  FIELD(double, state, 3);
  const int columns = ints[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double dt = reals[slot[2]];
  const double gravity = reals[slot[3]];
  const double inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const int rows = ints[slot[6]];
  const int samples = ints[slot[7]];
  const double series_end = reals[slot[8]];
  const double stage_offset = reals[slot[9]];
  const double time = reals[slot[10]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    double stage_time_1 = dt*stage_offset + time;
    double interpolate_1 = interpolate(&series[0][0][0],&series[1][0][0],samples,stage_time_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      double state_1 = state[0][row_1][column_1];
      double c_1 = sqrt(gravity*state_1);
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      double edge_1 = edge[0][0][chosen_1];
      double c0_1 = sqrt(edge_1*gravity);
      double dc_1 = c0_1 - c_1;
      double c_wave_1 = sqrt(gravity)*sqrt(larger(0.0,edge_1));
      double lift_1 = -c0_1 + c_wave_1;
      double state_2 = state[normal][row_1][column_1];
      double u_1 = inward*state_2/larger(state_1,dry_depth);
      double edge_2 = edge[1][0][chosen_1];
      double du_1 = edge_2 - u_1;
      double excess_1 = 2.0*dc_1 + 4.0*lift_1 + du_1;
      double gain_1 = larger(excess_1,-4.0*c_1);
      double chosen_2 = choose(c_1 < -u_1,0.0,gain_1);
      double depth_1 = larger(0.0,0.5*chosen_2*(0.125*chosen_2 + c_1)/gravity + state_1);
      double u_wave_1 = 2.0*lift_1 + edge_2;
      double inflow_1 = 0.5*chosen_2 + u_1;
      double chosen_3 = choose(inflow_1 > 0.25*chosen_2 + c_1 && c_wave_1 < u_wave_1,larger(0.0,edge_1),depth_1);
      double bed_1 = bed[0][y][x + x_0];
      double depth_2 = larger(0.0,-bed_1 + interpolate_1);
      double chosen_4 = choose(stage_time_1 <= series_end,depth_2,chosen_3);
      double chosen_5 = choose(inflow_1 > 0.25*chosen_2 + c_1 && c_wave_1 < u_wave_1,u_wave_1,inflow_1);
      double chosen_6 = choose(stage_time_1 <= series_end,smaller(u_1,sqrt(depth_2*gravity)),chosen_5);
      double new_1 = chosen_4*chosen_6*inward;
      double state_3 = state[3 - normal][row_1][column_1];
      double v_1 = state_3/larger(state_1,dry_depth);
      double edge_3 = edge[2][0][chosen_1];
      double chosen_7 = choose(inflow_1 > 0.0,edge_3,v_1);
      double chosen_8 = choose(stage_time_1 <= series_end,0.0,chosen_7);
      double new_2 = chosen_4*chosen_8;
      state[0][y][x + x_0] = chosen_4;
      state[normal][y][x + x_0] = new_1;
      state[3 - normal][y][x + x_0] = new_2;
    }
  }
}
