/* The nest's mean velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_take_velocity_y)
{
  FIELD(double, earlier, 0);
  FIELD(double, earlier_lag, 1);
  FIELD(double, holdings, 2);
  FIELD(double, nest_lag, 3);
  FIELD(double, parent_lag, 4);
  FIELD(double, state, 5);
  FIELD(double, strips, 6);
  const int count = ints[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double dt = reals[slot[2]];
  const int first_column = ints[slot[3]];
  const int left = ints[slot[4]];
  const int ratio = ints[slot[5]];
  const double summands = reals[slot[6]];
  const int top = ints[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double nest_lag_1 = nest_lag[0][0][0];
    double earlier_lag_1 = earlier_lag[0][0][0];
    double parent_lag_1 = parent_lag[0][0][0];
    double held_1 = smaller(1.0,(-nest_lag_1 + parent_lag_1)/larger(1e-30,dt + earlier_lag_1 - nest_lag_1));
    double share_1 = larger(-0.5,held_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state[0][y + top][x + left + x_0];
      double total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      double holdings_1 = holdings[0][y][x + x_0];
      double total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      double mean_1 = total_of_2/larger(total_of_1,0.999999*holdings_1*summands);
      double earlier_1 = earlier[0][y + top][x + left + x_0];
      double earlier_2 = earlier[2][y + top][x + left + x_0];
      double u_1 = earlier_2/larger(earlier_1,dry_depth);
      double u_2 = mean_1 + share_1*(-mean_1 + u_1);
      double new_1 = u_2*larger(state_1,dry_depth);
      state[2][y + top][x + left + x_0] = new_1;
    }
  }
}
