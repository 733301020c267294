/* The nest's mean velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_take_velocity_x)
{
  FIELD(real, earlier, 0);
  FIELD(real, earlier_lag, 1);
  FIELD(real, holdings, 2);
  FIELD(real, nest_lag, 3);
  FIELD(real, parent_lag, 4);
  FIELD(real, state, 5);
  FIELD(real, strips, 6);
  const int count = ints[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const int first_column = ints[slot[3]];
  const int left = ints[slot[4]];
  const int ratio = ints[slot[5]];
  const real summands = reals[slot[6]];
  const int top = ints[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real nest_lag_1 = nest_lag[0][0][0];
    real earlier_lag_1 = earlier_lag[0][0][0];
    real parent_lag_1 = parent_lag[0][0][0];
    real held_1 = smaller(REAL(1.0),(-nest_lag_1 + parent_lag_1)/larger(REAL(1e-30),dt + earlier_lag_1 - nest_lag_1));
    real share_1 = larger(-REAL(0.5),held_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state[0][y + top][x + left + x_0];
      real total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      real holdings_1 = holdings[0][y][x + x_0];
      real total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      real mean_1 = total_of_2/larger(total_of_1,REAL(0.999999)*holdings_1*summands);
      real earlier_1 = earlier[0][y + top][x + left + x_0];
      real earlier_2 = earlier[1][y + top][x + left + x_0];
      real u_1 = earlier_2/larger(earlier_1,dry_depth);
      real u_2 = mean_1 + share_1*(-mean_1 + u_1);
      real new_1 = u_2*larger(state_1,dry_depth);
      state[1][y + top][x + left + x_0] = new_1;
    }
  }
}
