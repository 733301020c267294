/* The nest's mean velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_take_velocity_x)
{
  FIELD(float, earlier, 0);
  FIELD(float, earlier_lag, 1);
  FIELD(float, nest_lag, 2);
  FIELD(float, parent_lag, 3);
  FIELD(float, rest_depth, 4);
  FIELD(float, rest_level, 5);
  FIELD(float, state, 6);
  FIELD(float, strips, 7);
  const int count = ints[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float dt = reals[slot[2]];
  const int first_column = ints[slot[3]];
  const int left = ints[slot[4]];
  const int ratio = ints[slot[5]];
  const float slack = reals[slot[6]];
  const float summands = reals[slot[7]];
  const int top = ints[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float nest_lag_1 = nest_lag[0][0][0];
    float earlier_lag_1 = earlier_lag[0][0][0];
    float parent_lag_1 = parent_lag[0][0][0];
    float held_3 = smaller(1.0f,(-nest_lag_1 + parent_lag_1)/larger(1e-30f,dt + earlier_lag_1 - nest_lag_1));
    float share_1 = larger(-0.5f,held_3);
    for (int x = x_m; x <= x_M; x += 1)
    {
      float total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      float rest_depth_1 = rest_depth[0][y + top][x + left + x_0];
      float state_1 = state[0][y + top][x + left + x_0];
      float h_1 = rest_depth_1 + state_1;
      float rest_depth_2 = rest_depth[0][y + top][x + left + x_0 - 1];
      float state_2 = state[0][y + top][x + left + x_0 - 1];
      float h_2 = rest_depth_2 + state_2;
      float rest_level_1 = rest_level[0][y + top][x + left + x_0 - 1];
      float rest_level_2 = rest_level[0][y + top][x + left + x_0];
      float step_1 = -rest_level_1 + rest_level_2;
      float step_2 = state_1 - state_2;
      float surface_step_1 = step_1 + step_2;
      float held_1 = smaller(h_1,h_2 + surface_step_1);
      float above_1 = larger(0.0f,held_1);
      float held_2 = smaller(h_2,h_1 - surface_step_1);
      float above_2 = larger(0.0f,held_2);
      float covering_1 = smaller(above_2,above_1);
      float depth_step_1 = h_1 - h_2;
      float bed_step_1 = -depth_step_1 + surface_step_1;
      float spare_1 = -larger(above_2,above_1) + larger(h_1,h_2);
      float lowering_1 = smaller(smaller(2.0f*covering_1,0.5f*magnitude(bed_step_1)),0.5f*spare_1 + slack);
      float depth_1 = 0.5f*above_1 + 0.5f*above_2 + lowering_1;
      float mass_1 = larger(depth_1,dry_depth);
      float total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      float mean_1 = total_of_2/larger(total_of_1,0.999999f*mass_1*summands);
      float earlier_1 = earlier[1][y + top][x + left + x_0];
      float u_1 = mean_1 + share_1*(earlier_1 - mean_1);
      state[1][y + top][x + left + x_0] = u_1;
    }
  }
}
