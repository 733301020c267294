/* The water beyond a side of the kind `surface`.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_surface)
{
  FIELD(float, outside, 0);
  FIELD(float, rest, 1);
  FIELD(float, rest_depth, 2);
  FIELD(float, rest_level, 3);
  FIELD(float, section, 4);
  FIELD(int, side_cells, 5);
  FIELD(float, signal, 6);
  FIELD(float, state, 7);
  const float dry_depth = reals[slot[0]];
  const float dt = reals[slot[1]];
  const float gravity = reals[slot[2]];
  const int inner_column = ints[slot[3]];
  const int inner_row = ints[slot[4]];
  const float inward = reals[slot[5]];
  const int normal = ints[slot[6]];
  const int outer_column = ints[slot[7]];
  const int outer_row = ints[slot[8]];
  const float series_end = reals[slot[9]];
  const float stage_offset = reals[slot[10]];
  const float time = reals[slot[11]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float section_1 = section[0][0][0];
    float section_2 = section[0][0][1];
    float mean_inflow_1 = larger(0.0f,section_2)/larger(section_1,dry_depth);
    float signal_1 = signal[0][0][1];
    float signal_2 = signal[0][0][0];
    float stage_value_1 = signal_1*(-0.5f + stage_offset) + signal_2;
    float new_1 = 0.0f;
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(rest_row0, rest[4][0][x_0]);
    ROW(rest_row1, rest[1][0][x_0]);
    ROW(rest_row2, rest[0][0][x_0]);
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
      float rest_depth_1 = rest_depth[0][side_cells_1][side_cells_2];
      float state_1 = state[0][side_cells_1][side_cells_2];
      float h_1 = rest_depth_1 + state_1;
      float c_1 = sqrtf(gravity*h_1);
      float rest_level_1 = rest_level[0][side_cells_1][side_cells_2];
      float eta_1 = rest_level_1 + state_1;
      float rest_1 = rest_row0[x];
      float outer_rise_1 = larger(-h_1,-eta_1 + rest_1);
      float c_2 = sqrtf(gravity)*sqrtf(larger(0.0f,h_1 + outer_rise_1));
      float c_3 = sqrtf(gravity)*sqrtf(larger(0.0f,h_1));
      float chosen_1 = choose(h_1 > 0.0f,larger(outer_rise_1,-h_1),larger(0.0f,h_1 + outer_rise_1));
      float gain_1 = 2.0f*chosen_1*gravity/larger(dry_depth,c_2 + c_3);
      float rest_2 = rest_row1[x];
      float rest_3 = rest_row2[x];
      float c_4 = sqrtf(gravity)*sqrtf(larger(0.0f,rest_3));
      float chosen_2 = choose(rest_3 > 0.0f,larger(0.0f,-rest_3),larger(0.0f,rest_3));
      float gain_2 = 2.0f*chosen_2*gravity/larger(dry_depth,2.0f*c_4);
      float u_wave_1 = gain_2 + rest_2;
      float inflow_1 = gain_1 + u_wave_1;
      float state_2 = state[normal][inner_row + side_cells_1][inner_column + side_cells_2];
      float u_1 = inward*state_2;
      float outer_depth_1 = h_1 + outer_rise_1;
      float c_5 = sqrtf(gravity*outer_depth_1);
      float sonic_1 = 0.3333333333333333f*larger(0.0f,2.0f*c_5 + u_wave_1);
      float chosen_3 = choose(c_5 < u_wave_1,outer_depth_1,(sonic_1*sonic_1)/gravity);
      float chosen_4 = choose(c_1 >= -u_1 && c_1 < inflow_1,chosen_3 - h_1,0.0f);
      float state_3 = state[normal][outer_row + side_cells_1][outer_column + side_cells_2];
      float u_2 = inward*state_3;
      float base_1 = larger(0.0f,u_2);
      float head_1 = 0.5f*larger(0.0f,base_1*base_1 - (mean_inflow_1*mean_inflow_1))/gravity;
      float rise_1 = larger(-h_1,-eta_1 - head_1 + stage_value_1);
      float chosen_5 = choose(series_end >= dt*stage_offset + time,rise_1,chosen_4);
      float chosen_6 = choose(c_5 < u_wave_1,u_wave_1,sonic_1);
      float chosen_7 = choose(c_1 >= -u_1 && c_1 < inflow_1,chosen_6,larger(inflow_1,-c_1));
      float chosen_8 = choose(c_1 < -u_1,u_1,chosen_7);
      float chosen_9 = choose(series_end >= dt*stage_offset + time,-1e+30f,chosen_8);
      float chosen_10 = choose(series_end >= dt*stage_offset + time,sqrtf(gravity*(h_1 + rise_1)),chosen_8);
      float rest_4 = rest_row3[x];
      float chosen_11 = choose(series_end >= dt*stage_offset + time,0.0f,rest_4);
      outside_row0[x] = chosen_5;
      outside_row1[x] = chosen_9;
      outside_row2[x] = chosen_10;
      outside_row3[x] = chosen_11;
      outside_row4[x] = new_1;
    }
  }
}
