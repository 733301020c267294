/* Ghost cells of a side of the kind `surface`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_surface)
{
  FIELD(real, bed, 0);
  FIELD(real, rest, 1);
  FIELD(real, section, 2);
  FIELD(real, signal, 3);
  FIELD(real, state, 4);
  const int columns = ints[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const real gravity = reals[slot[3]];
  const real inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const int rows = ints[slot[6]];
  const real series_end = reals[slot[7]];
  const int side_start = ints[slot[8]];
  const int signal_stride = ints[slot[9]];
  const real stage_offset = reals[slot[10]];
  const real time = reals[slot[11]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    real section_1 = section[0][0][0];
    real section_2 = section[0][0][1];
    real mean_inflow_1 = larger(REAL(0.0),section_2)/larger(section_1,dry_depth);
    ROW(state_row0, state[0][row_1][0]);
    ROW(rest_row0, rest[3][0][0]);
    ROW(bed_row0, bed[0][row_1][0]);
    ROW(rest_row1, rest[0][0][0]);
    ROW(state_row1, state[normal][row_1][0]);
    ROW(rest_row2, rest[1][0][0]);
    ROW(bed_row1, bed[0][y][x_0]);
    ROW(signal_row0, signal[0][0][0]);
    ROW(state_row2, state[3 - normal][row_1][0]);
    ROW(rest_row3, rest[2][0][0]);
    ROW(state_row3, state[0][y][x_0]);
    ROW(state_row4, state[normal][y][x_0]);
    ROW(state_row5, state[3 - normal][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      real state_1 = state_row0[column_1];
      real c_1 = sqrt(gravity*state_1);
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      int along_1 = chosen_1 - side_start;
      real rest_1 = rest_row0[along_1];
      real bed_1 = bed_row0[column_1];
      real uplift_1 = bed_1 - rest_1;
      real rest_2 = rest_row1[along_1];
      real rest_depth_1 = rest_2 - uplift_1;
      real wave_depth_1 = larger(REAL(0.0),rest_depth_1);
      real c_2 = sqrt(gravity*wave_depth_1);
      real dc_1 = -c_1 + c_2;
      real state_2 = state_row1[column_1];
      real u_1 = inward*state_2/larger(state_1,dry_depth);
      real c_3 = sqrt(gravity)*sqrt(larger(REAL(0.0),rest_depth_1));
      real lift_1 = c_2 - c_3;
      real rest_3 = rest_row2[along_1];
      real u_wave_1 = REAL(2.0)*lift_1 + rest_3;
      real du_1 = -u_1 + u_wave_1;
      real excess_1 = REAL(2.0)*dc_1 + du_1;
      real gain_1 = larger(excess_1,-REAL(4.0)*c_1);
      real chosen_2 = choose(c_1 < -u_1,REAL(0.0),gain_1);
      real depth_1 = larger(REAL(0.0),REAL(0.5)*chosen_2*(REAL(0.125)*chosen_2 + c_1)/gravity + state_1);
      real inflow_1 = REAL(0.5)*chosen_2 + u_1;
      real sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0),REAL(2.0)*c_2 + u_wave_1);
      real chosen_3 = choose(c_2 < u_wave_1,wave_depth_1,(sonic_1*sonic_1)/gravity);
      real chosen_4 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1,chosen_3,depth_1);
      real base_1 = larger(REAL(0.0),u_1);
      real head_1 = REAL(0.5)*larger(REAL(0.0),base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      real bed_2 = bed_row1[x];
      int first_1 = along_1*signal_stride;
      real signal_1 = signal_row0[first_1 + 1];
      real signal_2 = signal_row0[first_1];
      real stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      real given_1 = -bed_2 + stage_value_1;
      real depth_2 = larger(REAL(0.0),given_1 - head_1);
      real chosen_5 = choose(series_end >= dt*stage_offset + time,depth_2,chosen_4);
      real chosen_6 = choose(c_2 < u_wave_1,u_wave_1,sonic_1);
      real chosen_7 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1,chosen_6,inflow_1);
      real chosen_8 = choose(series_end >= dt*stage_offset + time,smaller(u_1,sqrt(depth_2*gravity)),chosen_7);
      real new_1 = chosen_5*chosen_8*inward;
      real state_3 = state_row2[column_1];
      real v_1 = state_3/larger(state_1,dry_depth);
      real rest_4 = rest_row3[along_1];
      real chosen_9 = choose(inflow_1 > REAL(0.0),rest_4,v_1);
      real chosen_10 = choose(inflow_1 > REAL(0.25)*chosen_2 + c_1,rest_4,chosen_9);
      real chosen_11 = choose(series_end >= dt*stage_offset + time,REAL(0.0),chosen_10);
      real new_2 = chosen_11*chosen_5;
      state_row3[x] = chosen_5;
      state_row4[x] = new_1;
      state_row5[x] = new_2;
    }
  }
}
