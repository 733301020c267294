/* The nest's mean velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_take_velocity_y)
{
  FIELD(float, earlier, 0);
  FIELD(float, earlier_lag, 1);
  FIELD(float, holdings, 2);
  FIELD(float, nest_lag, 3);
  FIELD(float, parent_lag, 4);
  FIELD(float, state, 5);
  FIELD(float, strips, 6);
  const int count = ints[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float dt = reals[slot[2]];
  const int first_column = ints[slot[3]];
  const int left = ints[slot[4]];
  const int ratio = ints[slot[5]];
  const float summands = reals[slot[6]];
  const int top = ints[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float nest_lag_1 = nest_lag[0][0][0];
    float earlier_lag_1 = earlier_lag[0][0][0];
    float parent_lag_1 = parent_lag[0][0][0];
    float held_1 = smaller(1.0f,(-nest_lag_1 + parent_lag_1)/larger(1e-30f,dt + earlier_lag_1 - nest_lag_1));
    float share_1 = larger(-0.5f,held_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      float state_1 = state[0][y + top][x + left + x_0];
      float total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      float holdings_1 = holdings[0][y][x + x_0];
      float total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      float mean_1 = total_of_2/larger(total_of_1,0.999999f*holdings_1*summands);
      float earlier_1 = earlier[0][y + top][x + left + x_0];
      float earlier_2 = earlier[2][y + top][x + left + x_0];
      float u_1 = earlier_2/larger(earlier_1,dry_depth);
      float u_2 = mean_1 + share_1*(-mean_1 + u_1);
      float new_1 = u_2*larger(state_1,dry_depth);
      state[2][y + top][x + left + x_0] = new_1;
    }
  }
}
