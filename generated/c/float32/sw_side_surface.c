/* Ghost cells of a side of the kind `surface`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_surface)
{
  FIELD(float, bed, 0);
  FIELD(float, rest, 1);
  FIELD(float, section, 2);
  FIELD(float, signal, 3);
  FIELD(float, state, 4);
  const int columns = ints[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float dt = reals[slot[2]];
  const float gravity = reals[slot[3]];
  const float inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const int rows = ints[slot[6]];
  const float series_end = reals[slot[7]];
  const float stage_offset = reals[slot[8]];
  const float time = reals[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    float section_1 = section[0][0][0];
    float section_2 = section[0][0][1];
    float mean_inflow_1 = larger(0.0f,section_2)/larger(section_1,dry_depth);
    float signal_1 = signal[0][0][1];
    float signal_2 = signal[0][0][0];
    float stage_value_1 = signal_1*(-0.5f + stage_offset) + signal_2;
    ROW(state_row0, state[0][row_1][0]);
    ROW(rest_row0, rest[3][0][0]);
    ROW(bed_row0, bed[0][row_1][0]);
    ROW(rest_row1, rest[0][0][0]);
    ROW(state_row1, state[normal][row_1][0]);
    ROW(rest_row2, rest[1][0][0]);
    ROW(bed_row1, bed[0][y][x_0]);
    ROW(state_row2, state[3 - normal][row_1][0]);
    ROW(rest_row3, rest[2][0][0]);
    ROW(state_row3, state[0][y][x_0]);
    ROW(state_row4, state[normal][y][x_0]);
    ROW(state_row5, state[3 - normal][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      float state_1 = state_row0[column_1];
      float c_1 = sqrtf(gravity*state_1);
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      float rest_1 = rest_row0[chosen_1];
      float bed_1 = bed_row0[column_1];
      float uplift_1 = bed_1 - rest_1;
      float rest_2 = rest_row1[chosen_1];
      float rest_depth_1 = rest_2 - uplift_1;
      float wave_depth_1 = larger(0.0f,rest_depth_1);
      float c_2 = sqrtf(gravity*wave_depth_1);
      float dc_1 = -c_1 + c_2;
      float state_2 = state_row1[column_1];
      float u_1 = inward*state_2/larger(state_1,dry_depth);
      float c_3 = sqrtf(gravity)*sqrtf(larger(0.0f,rest_depth_1));
      float lift_1 = c_2 - c_3;
      float rest_3 = rest_row2[chosen_1];
      float u_wave_1 = 2.0f*lift_1 + rest_3;
      float du_1 = -u_1 + u_wave_1;
      float excess_1 = 2.0f*dc_1 + du_1;
      float gain_1 = larger(excess_1,-4.0f*c_1);
      float chosen_2 = choose(c_1 < -u_1,0.0f,gain_1);
      float depth_1 = larger(0.0f,0.5f*chosen_2*(0.125f*chosen_2 + c_1)/gravity + state_1);
      float inflow_1 = 0.5f*chosen_2 + u_1;
      float sonic_1 = 0.3333333333333333f*larger(0.0f,2.0f*c_2 + u_wave_1);
      float chosen_3 = choose(c_2 < u_wave_1,wave_depth_1,(sonic_1*sonic_1)/gravity);
      float chosen_4 = choose(inflow_1 > 0.25f*chosen_2 + c_1,chosen_3,depth_1);
      float base_1 = larger(0.0f,u_1);
      float head_1 = 0.5f*larger(0.0f,base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      float bed_2 = bed_row1[x];
      float given_1 = -bed_2 + stage_value_1;
      float depth_2 = larger(0.0f,given_1 - head_1);
      float chosen_5 = choose(series_end >= dt*stage_offset + time,depth_2,chosen_4);
      float chosen_6 = choose(c_2 < u_wave_1,u_wave_1,sonic_1);
      float chosen_7 = choose(inflow_1 > 0.25f*chosen_2 + c_1,chosen_6,inflow_1);
      float chosen_8 = choose(series_end >= dt*stage_offset + time,smaller(u_1,sqrtf(depth_2*gravity)),chosen_7);
      float new_1 = chosen_5*chosen_8*inward;
      float state_3 = state_row2[column_1];
      float v_1 = state_3/larger(state_1,dry_depth);
      float rest_4 = rest_row3[chosen_1];
      float chosen_9 = choose(inflow_1 > 0.0f,rest_4,v_1);
      float chosen_10 = choose(inflow_1 > 0.25f*chosen_2 + c_1,rest_4,chosen_9);
      float chosen_11 = choose(series_end >= dt*stage_offset + time,0.0f,chosen_10);
      float new_2 = chosen_11*chosen_5;
      state_row3[x] = chosen_5;
      state_row4[x] = new_1;
      state_row5[x] = new_2;
    }
  }
}
