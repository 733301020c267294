/* Ghost cells of a side of the kind `discharge`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_discharge)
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
    float new_2 = 0.0f;
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      float state_1 = state[0][row_1][column_1];
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      float edge_1 = edge[3][0][chosen_1];
      float c_1 = sqrtf(gravity*state_1);
      float q_1 = larger(edge_1*interpolate_1,-c_1*state_1);
      float cubed_1 = larger(dry_depth*dry_depth*dry_depth,(q_1*q_1)/gravity);
      float inverse_cbrt_1 = inverse_cbrt(cubed_1);
      float chosen_2 = choose(q_1 > 0.0f,cubed_1*(inverse_cbrt_1*inverse_cbrt_1),0.0f);
      float depth_1 = larger(state_1,chosen_2);
      float new_1 = depth_1*inward*q_1/larger(depth_1,dry_depth);
      state[0][y][x + x_0] = depth_1;
      state[normal][y][x + x_0] = new_1;
      state[3 - normal][y][x + x_0] = new_2;
    }
  }
}
