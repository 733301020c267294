/* The nest's mean level.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_take_level)
{
  FIELD(float, bed, 0);
  FIELD(float, holdings, 1);
  FIELD(float, inside_shares, 2);
  FIELD(float, state, 3);
  FIELD(float, strips, 4);
  const int count = ints[slot[0]];
  const int first_column = ints[slot[1]];
  const int left = ints[slot[2]];
  const float part_of_a_cell = reals[slot[3]];
  const int ratio = ints[slot[4]];
  const int top = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float new_1 = 0.0f;
    float new_2 = 0.0f;
    for (int x = x_m; x <= x_M; x += 1)
    {
      float inside_shares_1 = inside_shares[0][y][x + x_0];
      float total_of_1 = total_of(&strips[0][y][first_column + ratio*(x + x_0)],count);
      float depth_1 = total_of_1/larger(1e-30f,inside_shares_1);
      float total_of_2 = total_of(&strips[1][y][first_column + ratio*(x + x_0)],count);
      float chosen_1 = choose(total_of_2 > inside_shares_1 - part_of_a_cell,1e+30f,depth_1);
      float bed_1 = bed[0][y + top][x + left + x_0];
      float total_of_3 = total_of(&strips[2][y][first_column + ratio*(x + x_0)],count);
      float wanted_1 = -bed_1 + total_of_3/larger(1e-30f,total_of_2);
      float held_1 = smaller(chosen_1,wanted_1);
      float chosen_2 = choose(total_of_2 > 0.0f,larger(0.0f,held_1),depth_1);
      state[0][y + top][x + left + x_0] = chosen_2;
      state[3][y + top][x + left + x_0] = new_1;
      holdings[0][y][x + x_0] = depth_1;
      holdings[1][y][x + x_0] = new_2;
    }
  }
}
