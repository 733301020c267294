/* The water beyond a side of the kind `sea`.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_sea)
{
  FIELD(float, outside, 0);
  FIELD(float, rest_depth, 1);
  FIELD(float, rest_level, 2);
  FIELD(int, side_cells, 3);
  FIELD(float, signal, 4);
  FIELD(float, state, 5);
  const float dry_depth = reals[slot[0]];
  const float gravity = reals[slot[1]];
  const int inner_column = ints[slot[2]];
  const int inner_row = ints[slot[3]];
  const float inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const float stage_offset = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float signal_1 = signal[0][0][1];
    float signal_2 = signal[0][0][0];
    float stage_value_1 = signal_1*(-0.5f + stage_offset) + signal_2;
    float new_1 = 0.0f;
    float new_2 = 0.0f;
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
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
      float outer_rise_1 = larger(-h_1,-eta_1 + stage_value_1);
      float c_2 = sqrtf(gravity)*sqrtf(larger(0.0f,h_1 + outer_rise_1));
      float c_3 = sqrtf(gravity)*sqrtf(larger(0.0f,h_1));
      float chosen_1 = choose(h_1 > 0.0f,larger(outer_rise_1,-h_1),larger(0.0f,h_1 + outer_rise_1));
      float gain_1 = 2.0f*chosen_1*gravity/larger(dry_depth,c_2 + c_3);
      float state_2 = state[normal][inner_row + side_cells_1][inner_column + side_cells_2];
      float u_1 = inward*state_2;
      float sea_depth_1 = larger(0.0f,-eta_1 + h_1 + stage_value_1);
      float outer_depth_1 = h_1 + outer_rise_1;
      float c_4 = sqrtf(gravity*outer_depth_1);
      float sonic_1 = 0.3333333333333333f*larger(0.0f,2.0f*c_4);
      float chosen_2 = choose(c_4 < 0.0f,outer_depth_1,(sonic_1*sonic_1)/gravity);
      float chosen_3 = choose((!(h_1*(u_1*u_1) > 0.5f*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_1)) && c_1 < gain_1,chosen_2 - h_1,0.0f);
      float chosen_4 = choose(c_4 < 0.0f,0.0f,sonic_1);
      float chosen_5 = choose((!(h_1*(u_1*u_1) > 0.5f*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_1)) && c_1 < gain_1,chosen_4,larger(gain_1,-c_1));
      float chosen_6 = choose(h_1*(u_1*u_1) > 0.5f*gravity*sea_depth_1*(h_1 + sea_depth_1) && c_1 < -u_1,u_1,chosen_5);
      outside_row0[x] = chosen_3;
      outside_row1[x] = chosen_6;
      outside_row2[x] = chosen_6;
      outside_row3[x] = new_1;
      outside_row4[x] = new_2;
    }
  }
}
