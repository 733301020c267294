/* The nest's mean level.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_take_level)
{
  FIELD(double, holdings, 0);
  FIELD(double, inside_shares, 1);
  FIELD(double, rest_depth, 2);
  FIELD(double, rest_level, 3);
  FIELD(double, state, 4);
  FIELD(double, strips, 5);
  const int count = ints[slot[0]];
  const int first_column = ints[slot[1]];
  const int left = ints[slot[2]];
  const double part_of_a_cell = reals[slot[3]];
  const int ratio = ints[slot[4]];
  const int top = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double new_1 = 0.0;
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth[0][y + top][x + left + x_0];
      double inside_shares_1 = inside_shares[0][y][x + x_0];
      double total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      double depth_1 = total_of_1/larger(1e-30,inside_shares_1);
      double total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      double chosen_1 = choose(total_of_2 > inside_shares_1 - part_of_a_cell,1e+30,depth_1);
      double most_1 = chosen_1 - rest_depth_1;
      double rest_level_1 = rest_level[0][y + top][x + left + x_0];
      double total_of_3 = total_of(&strips[2][y][first_column + ratio*(x + x_0)],count);
      double wanted_1 = -rest_level_1 + total_of_3/larger(1e-30,total_of_2);
      double held_1 = smaller(most_1,wanted_1);
      double chosen_2 = choose(total_of_2 > 0.0,larger(held_1,-rest_depth_1),depth_1 - rest_depth_1);
      state[0][y + top][x + left + x_0] = chosen_2;
      holdings[0][y][x + x_0] = depth_1;
      holdings[1][y][x + x_0] = new_1;
    }
  }
}
