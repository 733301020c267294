/* The nest's mean level.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_take_level)
{
  FIELD(real, holdings, 0);
  FIELD(real, inside_shares, 1);
  FIELD(real, rest_depth, 2);
  FIELD(real, rest_level, 3);
  FIELD(real, state, 4);
  FIELD(real, strips, 5);
  const int count = ints[slot[0]];
  const int first_column = ints[slot[1]];
  const int left = ints[slot[2]];
  const real part_of_a_cell = reals[slot[3]];
  const int ratio = ints[slot[4]];
  const int top = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth[0][y + top][x + left + x_0];
      real inside_shares_1 = inside_shares[0][y][x + x_0];
      real total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      real depth_1 = total_of_1/larger(REAL(1e-30),inside_shares_1);
      real total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      real chosen_1 = choose(total_of_2 > inside_shares_1 - part_of_a_cell,REAL(1e+30),depth_1);
      real most_1 = chosen_1 - rest_depth_1;
      real rest_level_1 = rest_level[0][y + top][x + left + x_0];
      real total_of_3 = total_of(&strips[2][y][first_column + ratio*(x + x_0)],count);
      real wanted_1 = -rest_level_1 + total_of_3/larger(REAL(1e-30),total_of_2);
      real held_1 = smaller(most_1,wanted_1);
      real chosen_2 = choose(total_of_2 > REAL(0.0),larger(held_1,-rest_depth_1),depth_1 - rest_depth_1);
      state[0][y + top][x + left + x_0] = chosen_2;
      holdings[0][y][x + x_0] = depth_1;
      holdings[1][y][x + x_0] = new_1;
    }
  }
}
