/* Ghost cells of a side of the kind `incoming`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_incoming)
{
  FIELD(float, edge, 0);
  FIELD(float, series, 1);
  FIELD(float, state, 2);
  const int columns = ints[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float dt = reals[slot[2]];
  const float gravity = reals[slot[3]];
  const float inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const int rows = ints[slot[6]];
  const int samples = ints[slot[7]];
  const float stage_offset = reals[slot[8]];
  const float time = reals[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    float stage_time_1 = dt*stage_offset + time;
    float interpolate_1 = interpolate(&series[0][0][0],&series[1][0][0],samples,stage_time_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      float state_1 = state[0][row_1][column_1];
      float c_1 = sqrtf(gravity*state_1);
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      float edge_1 = edge[0][0][chosen_1];
      float c0_1 = sqrtf(edge_1*gravity);
      float dc_1 = c0_1 - c_1;
      float c_wave_1 = sqrtf(gravity)*sqrtf(larger(0.0f,edge_1 + interpolate_1));
      float lift_1 = -c0_1 + c_wave_1;
      float state_2 = state[normal][row_1][column_1];
      float u_1 = inward*state_2/larger(state_1,dry_depth);
      float edge_2 = edge[1][0][chosen_1];
      float du_1 = edge_2 - u_1;
      float excess_1 = 2.0f*dc_1 + 4.0f*lift_1 + du_1;
      float gain_1 = larger(excess_1,-4.0f*c_1);
      float chosen_2 = choose(c_1 < -u_1,0.0f,gain_1);
      float depth_1 = larger(0.0f,0.5f*chosen_2*(0.125f*chosen_2 + c_1)/gravity + state_1);
      float u_wave_1 = 2.0f*lift_1 + edge_2;
      float inflow_1 = 0.5f*chosen_2 + u_1;
      float chosen_3 = choose(inflow_1 > 0.25f*chosen_2 + c_1 && c_wave_1 < u_wave_1,larger(0.0f,edge_1 + interpolate_1),depth_1);
      float chosen_4 = choose(inflow_1 > 0.25f*chosen_2 + c_1 && c_wave_1 < u_wave_1,u_wave_1,inflow_1);
      float new_1 = chosen_3*chosen_4*inward;
      float state_3 = state[3 - normal][row_1][column_1];
      float v_1 = state_3/larger(state_1,dry_depth);
      float edge_3 = edge[2][0][chosen_1];
      float chosen_5 = choose(inflow_1 > 0.0f,edge_3,v_1);
      float new_2 = chosen_3*chosen_5;
      state[0][y][x + x_0] = chosen_3;
      state[normal][y][x + x_0] = new_1;
      state[3 - normal][y][x + x_0] = new_2;
    }
  }
}
