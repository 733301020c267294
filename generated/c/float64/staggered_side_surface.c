/* The water beyond a side of the kind `surface`.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_surface)
{
  FIELD(real, outside, 0);
  FIELD(real, rest, 1);
  FIELD(real, rest_depth, 2);
  FIELD(real, rest_level, 3);
  FIELD(real, section, 4);
  FIELD(int, side_cells, 5);
  FIELD(real, signal, 6);
  FIELD(real, state, 7);
  const real dry_depth = reals[slot[0]];
  const real dt = reals[slot[1]];
  const real gravity = reals[slot[2]];
  const int inner_column = ints[slot[3]];
  const int inner_row = ints[slot[4]];
  const real inward = reals[slot[5]];
  const int normal = ints[slot[6]];
  const int outer_column = ints[slot[7]];
  const int outer_row = ints[slot[8]];
  const real series_end = reals[slot[9]];
  const int signal_stride = ints[slot[10]];
  const real stage_offset = reals[slot[11]];
  const real time = reals[slot[12]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real section_1 = section[0][0][0];
    real section_2 = section[0][0][1];
    real mean_inflow_1 = larger(REAL(0.0),section_2)/larger(section_1,dry_depth);
    real new_1 = REAL(0.0);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(rest_level_row0, rest_level[0][0][0]);
    ROW(rest_row0, rest[4][0][x_0]);
    ROW(rest_row1, rest[1][0][x_0]);
    ROW(rest_row2, rest[0][0][x_0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(signal_row0, signal[0][0][0]);
    ROW(rest_row3, rest[2][0][x_0]);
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
      real rest_level_1 = rest_level_row0[side_cells_1*(int)(rest_level_pitch) + side_cells_2];
      real eta_1 = rest_level_1 + state_1;
      real rest_1 = rest_row0[x];
      real outer_rise_1 = larger(-h_1,-eta_1 + rest_1);
      real c_2 = sqrt(gravity)*sqrt(larger(REAL(0.0),h_1 + outer_rise_1));
      real c_3 = sqrt(gravity)*sqrt(larger(REAL(0.0),h_1));
      real chosen_1 = choose(h_1 > REAL(0.0),larger(outer_rise_1,-h_1),larger(REAL(0.0),h_1 + outer_rise_1));
      real gain_1 = REAL(2.0)*chosen_1*gravity/larger(dry_depth,c_2 + c_3);
      real rest_2 = rest_row1[x];
      real rest_3 = rest_row2[x];
      real c_4 = sqrt(gravity)*sqrt(larger(REAL(0.0),rest_3));
      real chosen_2 = choose(rest_3 > REAL(0.0),larger(REAL(0.0),-rest_3),larger(REAL(0.0),rest_3));
      real gain_2 = REAL(2.0)*chosen_2*gravity/larger(dry_depth,REAL(2.0)*c_4);
      real u_wave_1 = gain_2 + rest_2;
      real inflow_1 = gain_1 + u_wave_1;
      real state_2 = state_row1[inner_column + side_cells_2 + (inner_row + side_cells_1)*(int)(state_pitch)];
      real u_1 = inward*state_2;
      real outer_depth_1 = h_1 + outer_rise_1;
      real c_5 = sqrt(gravity*outer_depth_1);
      real sonic_1 = REAL(0.3333333333333333)*larger(REAL(0.0),REAL(2.0)*c_5 + u_wave_1);
      real chosen_3 = choose(c_5 < u_wave_1,outer_depth_1,(sonic_1*sonic_1)/gravity);
      real chosen_4 = choose(c_1 >= -u_1 && c_1 < inflow_1,chosen_3 - h_1,REAL(0.0));
      real state_3 = state_row1[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(state_pitch)];
      real u_2 = inward*state_3;
      real base_1 = larger(REAL(0.0),u_2);
      real head_1 = REAL(0.5)*larger(REAL(0.0),base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      int first_1 = signal_stride*(x + x_0);
      real signal_1 = signal_row0[first_1 + 1];
      real signal_2 = signal_row0[first_1];
      real stage_value_1 = signal_1*(-REAL(0.5) + stage_offset) + signal_2;
      real rise_1 = larger(-h_1,-eta_1 - head_1 + stage_value_1);
      real chosen_5 = choose(series_end >= dt*stage_offset + time,rise_1,chosen_4);
      real chosen_6 = choose(c_5 < u_wave_1,u_wave_1,sonic_1);
      real chosen_7 = choose(c_1 >= -u_1 && c_1 < inflow_1,chosen_6,larger(inflow_1,-c_1));
      real chosen_8 = choose(c_1 < -u_1,u_1,chosen_7);
      real chosen_9 = choose(series_end >= dt*stage_offset + time,-REAL(1e+30),chosen_8);
      real chosen_10 = choose(series_end >= dt*stage_offset + time,sqrt(gravity*(h_1 + rise_1)),chosen_8);
      real rest_4 = rest_row3[x];
      real chosen_11 = choose(series_end >= dt*stage_offset + time,REAL(0.0),rest_4);
      outside_row0[x] = chosen_5;
      outside_row1[x] = chosen_9;
      outside_row2[x] = chosen_10;
      outside_row3[x] = chosen_11;
      outside_row4[x] = new_1;
    }
  }
}
