/* Ghost cells of a side of the kind `level`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_level)
{
  FIELD(real, bed, 0);
  FIELD(real, next_slow_flow, 1);
  FIELD(real, section, 2);
  FIELD(real, signal, 3);
  FIELD(real, state, 4);
  const int columns = ints[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real gravity = reals[slot[2]];
  const real inward = reals[slot[3]];
  const int normal = ints[slot[4]];
  const int rows = ints[slot[5]];
  const int side_start = ints[slot[6]];
  const int signal_stride = ints[slot[7]];
  const real stage_offset = reals[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    real section_1 = section[0][0][0];
    real section_2 = section[0][0][1];
    real mean_inflow_1 = larger(REAL(0.0),section_2)/larger(section_1,dry_depth);
    ROW(state_row0, state[0][row_1][0]);
    ROW(state_row1, state[normal][row_1][0]);
    ROW(bed_row0, bed[0][y][x_0]);
    ROW(signal_row0, signal[0][0][0]);
    ROW(next_slow_flow_row0, next_slow_flow[0][0][0]);
    ROW(state_row2, state[3 - normal][row_1][0]);
    ROW(state_row3, state[0][y][x_0]);
    ROW(state_row4, state[normal][y][x_0]);
    ROW(state_row5, state[3 - normal][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      real state_1 = state_row0[column_1];
      real c_1 = sqrt(gravity*state_1);
      real state_2 = state_row1[column_1];
      real u_1 = inward*state_2/larger(state_1,dry_depth);
      real base_1 = larger(REAL(0.0),u_1);
      real head_1 = REAL(0.5)*larger(REAL(0.0),base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      real bed_1 = bed_row0[x];
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      int along_1 = chosen_1 - side_start;
      int first_1 = along_1*signal_stride;
      real signal_1 = signal_row0[first_1 + 1];
      real signal_2 = signal_row0[first_1];
      real stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      real given_1 = -bed_1 + stage_value_1;
      real level_depth_1 = larger(REAL(0.0),given_1 - head_1);
      real c_2 = sqrt(gravity*level_depth_1);
      real dc_1 = -c_1 + c_2;
      real next_slow_flow_1 = next_slow_flow_row0[along_1];
      real du_1 = next_slow_flow_1 - u_1;
      real excess_1 = REAL(2.0)*dc_1 + du_1;
      real gain_1 = larger(excess_1,-REAL(4.0)*c_1);
      real chosen_2 = choose(state_1*(u_1*u_1) > REAL(0.5)*gravity*level_depth_1*(level_depth_1 + state_1) && c_1 < -u_1,REAL(0.0),gain_1);
      real depth_1 = larger(REAL(0.0),REAL(0.5)*chosen_2*(REAL(0.125)*chosen_2 + c_1)/gravity + state_1);
      real inflow_1 = REAL(0.5)*chosen_2 + u_1;
      real sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0),REAL(2.0)*c_2 + next_slow_flow_1);
      real chosen_3 = choose(next_slow_flow_1 > c_2,level_depth_1,(sonic_1*sonic_1)/gravity);
      real chosen_4 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1,chosen_3,depth_1);
      real chosen_5 = choose(next_slow_flow_1 > c_2,next_slow_flow_1,sonic_1);
      real chosen_6 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1,chosen_5,inflow_1);
      real new_1 = chosen_4*chosen_6*inward;
      real state_3 = state_row2[column_1];
      real v_1 = state_3/larger(state_1,dry_depth);
      real chosen_7 = choose(inflow_1 > REAL(0.0),REAL(0.0),v_1);
      real chosen_8 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1,REAL(0.0),chosen_7);
      real new_2 = chosen_4*chosen_8;
      state_row3[x] = chosen_4;
      state_row4[x] = new_1;
      state_row5[x] = new_2;
    }
  }
}
