/* The nest's mean velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_take_velocity_y)
{
  FIELD(double, earlier, 0);
  FIELD(double, earlier_lag, 1);
  FIELD(double, nest_lag, 2);
  FIELD(double, parent_lag, 3);
  FIELD(double, rest_depth, 4);
  FIELD(double, rest_level, 5);
  FIELD(double, state, 6);
  FIELD(double, strips, 7);
  const int count = ints[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double dt = reals[slot[2]];
  const int first_column = ints[slot[3]];
  const int left = ints[slot[4]];
  const int ratio = ints[slot[5]];
  const double slack = reals[slot[6]];
  const double summands = reals[slot[7]];
  const int top = ints[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double nest_lag_1 = nest_lag[0][0][0];
    double earlier_lag_1 = earlier_lag[0][0][0];
    double parent_lag_1 = parent_lag[0][0][0];
    double held_3 = smaller(1.0,(-nest_lag_1 + parent_lag_1)/larger(1e-30,dt + earlier_lag_1 - nest_lag_1));
    double share_1 = larger(-0.5,held_3);
    for (int x = x_m; x <= x_M; x += 1)
    {
      double total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      double rest_depth_1 = rest_depth[0][y + top][x + left + x_0];
      double state_1 = state[0][y + top][x + left + x_0];
      double h_1 = rest_depth_1 + state_1;
      double rest_depth_2 = rest_depth[0][y + top - 1][x + left + x_0];
      double state_2 = state[0][y + top - 1][x + left + x_0];
      double h_2 = rest_depth_2 + state_2;
      double rest_level_1 = rest_level[0][y + top - 1][x + left + x_0];
      double rest_level_2 = rest_level[0][y + top][x + left + x_0];
      double step_1 = -rest_level_1 + rest_level_2;
      double step_2 = state_1 - state_2;
      double surface_step_1 = step_1 + step_2;
      double held_1 = smaller(h_1,h_2 + surface_step_1);
      double above_1 = larger(0.0,held_1);
      double held_2 = smaller(h_2,h_1 - surface_step_1);
      double above_2 = larger(0.0,held_2);
      double covering_1 = smaller(above_2,above_1);
      double depth_step_1 = h_1 - h_2;
      double bed_step_1 = -depth_step_1 + surface_step_1;
      double spare_1 = -larger(above_2,above_1) + larger(h_2,h_1);
      double lowering_1 = smaller(smaller(2.0*covering_1,0.5*magnitude(bed_step_1)),0.5*spare_1 + slack);
      double depth_1 = 0.5*above_1 + 0.5*above_2 + lowering_1;
      double mass_1 = larger(depth_1,dry_depth);
      double over_1 = larger(above_2 + lowering_1,above_1 + lowering_1);
      double sheet_1 = smaller(smaller(h_2,h_1),over_1);
      double carried_1 = larger(mass_1,sheet_1);
      double total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      double mean_1 = total_of_2/larger(total_of_1,0.999999*carried_1*summands);
      double earlier_1 = earlier[2][y + top][x + left + x_0];
      double u_1 = mean_1 + share_1*(earlier_1 - mean_1);
      state[2][y + top][x + left + x_0] = u_1;
    }
  }
}
