/* Ghost cells of a side of the kind `level`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_level)
{
  FIELD(double, bed, 0);
  FIELD(double, next_slow_flow, 1);
  FIELD(double, section, 2);
  FIELD(double, signal, 3);
  FIELD(double, state, 4);
  const int columns = ints[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double gravity = reals[slot[2]];
  const double inward = reals[slot[3]];
  const int normal = ints[slot[4]];
  const int rows = ints[slot[5]];
  const int side_start = ints[slot[6]];
  const double stage_offset = reals[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    double section_1 = section[0][0][0];
    double section_2 = section[0][0][1];
    double mean_inflow_1 = larger(0.0,section_2)/larger(section_1,dry_depth);
    double signal_1 = signal[0][0][1];
    double signal_2 = signal[0][0][0];
    double stage_value_1 = signal_1*(-0.5 + stage_offset) + signal_2;
    ROW(state_row0, state[0][row_1][0]);
    ROW(state_row1, state[normal][row_1][0]);
    ROW(bed_row0, bed[0][y][x_0]);
    ROW(next_slow_flow_row0, next_slow_flow[0][0][0]);
    ROW(state_row2, state[3 - normal][row_1][0]);
    ROW(state_row3, state[0][y][x_0]);
    ROW(state_row4, state[normal][y][x_0]);
    ROW(state_row5, state[3 - normal][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      double state_1 = state_row0[column_1];
      double c_1 = sqrt(gravity*state_1);
      double state_2 = state_row1[column_1];
      double u_1 = inward*state_2/larger(state_1,dry_depth);
      double base_1 = larger(0.0,u_1);
      double head_1 = 0.5*larger(0.0,base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      double bed_1 = bed_row0[x];
      double given_1 = -bed_1 + stage_value_1;
      double level_depth_1 = larger(0.0,given_1 - head_1);
      double c_2 = sqrt(gravity*level_depth_1);
      double dc_1 = -c_1 + c_2;
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      int along_1 = chosen_1 - side_start;
      double next_slow_flow_1 = next_slow_flow_row0[along_1];
      double du_1 = next_slow_flow_1 - u_1;
      double excess_1 = 2.0*dc_1 + du_1;
      double gain_1 = larger(excess_1,-4.0*c_1);
      double chosen_2 = choose(state_1*(u_1*u_1) > 0.5*gravity*level_depth_1*(level_depth_1 + state_1) && c_1 < -u_1,0.0,gain_1);
      double depth_1 = larger(0.0,0.5*chosen_2*(0.125*chosen_2 + c_1)/gravity + state_1);
      double inflow_1 = 0.5*chosen_2 + u_1;
      double sonic_1 = 0.3333333333333333*larger(0.0,2.0*c_2 + next_slow_flow_1);
      double chosen_3 = choose(next_slow_flow_1 > c_2,level_depth_1,(sonic_1*sonic_1)/gravity);
      double chosen_4 = choose(inflow_1 > 0.25*chosen_2 + c_1,chosen_3,depth_1);
      double chosen_5 = choose(next_slow_flow_1 > c_2,next_slow_flow_1,sonic_1);
      double chosen_6 = choose(inflow_1 > 0.25*chosen_2 + c_1,chosen_5,inflow_1);
      double new_1 = chosen_4*chosen_6*inward;
      double state_3 = state_row2[column_1];
      double v_1 = state_3/larger(state_1,dry_depth);
      double chosen_7 = choose(inflow_1 > 0.0,0.0,v_1);
      double chosen_8 = choose(inflow_1 > 0.25*chosen_2 + c_1,0.0,chosen_7);
      double new_2 = chosen_4*chosen_8;
      state_row3[x] = chosen_4;
      state_row4[x] = new_1;
      state_row5[x] = new_2;
    }
  }
}
