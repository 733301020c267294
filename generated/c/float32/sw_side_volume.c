/* Let exactly the given discharge through a side's faces.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_volume)
{
  FIELD(float, edge, 0);
  FIELD(float, faces, 1);
  FIELD(float, series, 2);
  FIELD(float, state, 3);
  const int columns = ints[slot[0]];
  const float dt = reals[slot[1]];
  const float gravity = reals[slot[2]];
  const float inward = reals[slot[3]];
  const int normal = ints[slot[4]];
  const int rows = ints[slot[5]];
  const int samples = ints[slot[6]];
  const float stage_offset = reals[slot[7]];
  const float time = reals[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    float stage_time_1 = dt*stage_offset + time;
    float interpolate_1 = interpolate(&series[0][0][0],&series[1][0][0],samples,stage_time_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      float edge_1 = edge[3][0][chosen_1];
      float state_1 = state[0][row_1][column_1];
      float c_1 = sqrtf(gravity*state_1);
      float q_1 = larger(edge_1*interpolate_1,-c_1*state_1);
      float new_1 = 2.0f*inward*q_1;
      faces[1][y][x + x_0] = new_1;
    }
  }
}
