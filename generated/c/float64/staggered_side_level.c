/* The water beyond a side of the kind `level`.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_level)
{
  FIELD(real, next_slow_flow, 0);
  FIELD(real, outside, 1);
  FIELD(real, rest_depth, 2);
  FIELD(real, rest_level, 3);
  FIELD(real, section, 4);
  FIELD(int, side_cells, 5);
  FIELD(real, signal, 6);
  FIELD(real, state, 7);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const int inner_column = ints[slot[2]];
  const int inner_row = ints[slot[3]];
  const real inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const int outer_column = ints[slot[6]];
  const int outer_row = ints[slot[7]];
  const int signal_stride = ints[slot[8]];
  const real stage_offset = reals[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real section_1 = section[0][0][0];
    real section_2 = section[0][0][1];
    real mean_inflow_1 = larger(REAL(0.0),section_2)/larger(section_1,dry_depth);
    real new_1 = REAL(0.0);
    real new_2 = REAL(0.0);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(next_slow_flow_row0, next_slow_flow[0][0][x_0]);
    ROW(rest_level_row0, rest_level[0][0][0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(signal_row0, signal[0][0][0]);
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
      real rest_depth_1 = rest_depth_row0[side_cells_1*(int)(rest_depth_pitch) + side_cells_2];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real c_1 = sqrt(gravity*h_1);
      real next_slow_flow_1 = next_slow_flow_row0[x];
      real rest_level_1 = rest_level_row0[side_cells_1*(int)(rest_level_pitch) + side_cells_2];
      real eta_1 = rest_level_1 + state_1;
      real state_2 = state_row1[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(state_pitch)];
      real u_1 = inward*state_2;
      real base_1 = larger(REAL(0.0),u_1);
      real head_1 = REAL(0.5)*larger(REAL(0.0),base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      int first_1 = signal_stride*(x + x_0);
      real signal_1 = signal_row0[first_1 + 1];
      real signal_2 = signal_row0[first_1];
      real stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      real given_1 = -head_1 + stage_value_1;
      real outer_rise_1 = larger(-h_1,-eta_1 + given_1);
      real c_2 = sqrt(gravity)*sqrt(larger(REAL(0.0),h_1 + outer_rise_1));
      real c_3 = sqrt(gravity)*sqrt(larger(REAL(0.0),h_1));
      real chosen_1 = choose(h_1 > REAL(0.0),larger(outer_rise_1,-h_1),larger(REAL(0.0),h_1 + outer_rise_1));
      real gain_1 = REAL(2.0)*chosen_1*gravity/larger(dry_depth,c_2 + c_3);
      real inflow_1 = gain_1 + next_slow_flow_1;
      real state_3 = state_row1[inner_column + side_cells_2 + (inner_row + side_cells_1)*(int)(state_pitch)];
      real u_2 = inward*state_3;
      real sea_depth_1 = larger(REAL(0.0),-eta_1 + given_1 + h_1);
      real outer_depth_1 = h_1 + outer_rise_1;
      real c_4 = sqrt(gravity*outer_depth_1);
      real sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0),REAL(2.0)*c_4 + next_slow_flow_1);
      real chosen_2 = choose(next_slow_flow_1 > c_4,outer_depth_1,(sonic_1*sonic_1)/gravity);
      real chosen_3 = choose((!(h_1*(u_2*u_2) > REAL(0.5)*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_2)) && c_1 < inflow_1,chosen_2 - h_1,REAL(0.0));
      real chosen_4 = choose(next_slow_flow_1 > c_4,next_slow_flow_1,sonic_1);
      real chosen_5 = choose((!(h_1*(u_2*u_2) > REAL(0.5)*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_2)) && c_1 < inflow_1,chosen_4,larger(inflow_1,-c_1));
      real chosen_6 = choose(h_1*(u_2*u_2) > REAL(0.5)*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_2,u_2,chosen_5);
      outside_row0[x] = chosen_3;
      outside_row1[x] = chosen_6;
      outside_row2[x] = chosen_6;
      outside_row3[x] = new_1;
      outside_row4[x] = new_2;
    }
  }
}
