/* The water beyond a side of the kind `level`.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_level)
{
  FIELD(double, next_slow_flow, 0);
  FIELD(double, outside, 1);
  FIELD(double, rest_depth, 2);
  FIELD(double, rest_level, 3);
  FIELD(double, section, 4);
  FIELD(int, side_cells, 5);
  FIELD(double, signal, 6);
  FIELD(double, state, 7);
  const double dry_depth = reals[slot[0]];
  const double gravity = reals[slot[1]];
  const int inner_column = ints[slot[2]];
  const int inner_row = ints[slot[3]];
  const double inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const int outer_column = ints[slot[6]];
  const int outer_row = ints[slot[7]];
  const double stage_offset = reals[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double section_1 = section[0][0][0];
    double section_2 = section[0][0][1];
    double mean_inflow_1 = larger(0.0,section_2)/larger(section_1,dry_depth);
    double signal_1 = signal[0][0][1];
    double signal_2 = signal[0][0][0];
    double stage_value_1 = signal_1*(-0.5 + stage_offset) + signal_2;
    double new_1 = 0.0;
    double new_2 = 0.0;
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(next_slow_flow_row0, next_slow_flow[0][0][x_0]);
    ROW(outside_row0, outside[0][0][x_0]);
    ROW(outside_row1, outside[1][0][x_0]);
    ROW(outside_row2, outside[2][0][x_0]);
    ROW(outside_row3, outside[3][0][x_0]);
    ROW(outside_row4, outside[4][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      double rest_depth_1 = rest_depth[0][side_cells_1][side_cells_2];
      double state_1 = state[0][side_cells_1][side_cells_2];
      double h_1 = rest_depth_1 + state_1;
      double c_1 = sqrt(gravity*h_1);
      double next_slow_flow_1 = next_slow_flow_row0[x];
      double rest_level_1 = rest_level[0][side_cells_1][side_cells_2];
      double eta_1 = rest_level_1 + state_1;
      double state_2 = state[normal][outer_row + side_cells_1][outer_column + side_cells_2];
      double u_1 = inward*state_2;
      double base_1 = larger(0.0,u_1);
      double head_1 = 0.5*larger(0.0,base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      double given_1 = -head_1 + stage_value_1;
      double outer_rise_1 = larger(-h_1,-eta_1 + given_1);
      double c_2 = sqrt(gravity)*sqrt(larger(0.0,h_1 + outer_rise_1));
      double c_3 = sqrt(gravity)*sqrt(larger(0.0,h_1));
      double chosen_1 = choose(h_1 > 0.0,larger(outer_rise_1,-h_1),larger(0.0,h_1 + outer_rise_1));
      double gain_1 = 2.0*chosen_1*gravity/larger(dry_depth,c_2 + c_3);
      double inflow_1 = gain_1 + next_slow_flow_1;
      double state_3 = state[normal][inner_row + side_cells_1][inner_column + side_cells_2];
      double u_2 = inward*state_3;
      double sea_depth_1 = larger(0.0,-eta_1 + given_1 + h_1);
      double outer_depth_1 = h_1 + outer_rise_1;
      double c_4 = sqrt(gravity*outer_depth_1);
      double sonic_1 = 0.3333333333333333*larger(0.0,2.0*c_4 + next_slow_flow_1);
      double chosen_2 = choose(next_slow_flow_1 > c_4,outer_depth_1,(sonic_1*sonic_1)/gravity);
      double chosen_3 = choose((!(h_1*(u_2*u_2) > 0.5*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_2)) && c_1 < inflow_1,chosen_2 - h_1,0.0);
      double chosen_4 = choose(next_slow_flow_1 > c_4,next_slow_flow_1,sonic_1);
      double chosen_5 = choose((!(h_1*(u_2*u_2) > 0.5*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_2)) && c_1 < inflow_1,chosen_4,larger(inflow_1,-c_1));
      double chosen_6 = choose(h_1*(u_2*u_2) > 0.5*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_2,u_2,chosen_5);
      outside_row0[x] = chosen_3;
      outside_row1[x] = chosen_6;
      outside_row2[x] = chosen_6;
      outside_row3[x] = new_1;
      outside_row4[x] = new_2;
    }
  }
}
