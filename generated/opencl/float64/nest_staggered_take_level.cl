/* The nest's mean level.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_take_level(CONTROL, __global real *holdings, __global real *inside_shares, __global real *rest_depth, __global real *rest_level, __global real *state, __global real *strips)
#endif
{
  ENTER;
  FIELD(holdings, 0);
  FIELD(inside_shares, 1);
  FIELD(rest_depth, 2);
  FIELD(rest_level, 3);
  FIELD(state, 4);
  FIELD(strips, 5);
  const int count = ints[SLOT(6, 0)];
  const int first_column = ints[SLOT(6, 1)];
  const int left = ints[SLOT(6, 2)];
  const real part_of_a_cell = reals[SLOT(6, 3)];
  const int ratio = ints[SLOT(6, 4)];
  const int top = ints[SLOT(6, 5)];
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, top + y, left + x);
      realv inside_shares_1 = LOAD(inside_shares, 0, y, x);
      realv total_of_1 = total_of(&AT(strips, 0, y, first_column + ratio*x), count);
      realv depth_1 = total_of_1/larger(REAL(1e-30), inside_shares_1);
      realv total_of_2 = total_of(&AT(strips, 1, y, first_column + ratio*x), count);
      realv chosen_1 = choose(total_of_2 > inside_shares_1 - part_of_a_cell, REAL(1e+30), depth_1);
      realv most_1 = chosen_1 - rest_depth_1;
      realv rest_level_1 = LOAD(rest_level, 0, top + y, left + x);
      realv total_of_3 = total_of(&AT(strips, 2, y, first_column + ratio*x), count);
      realv wanted_1 = -rest_level_1 + total_of_3/larger(REAL(1e-30), total_of_2);
      realv held_1 = smaller(most_1, wanted_1);
      realv chosen_2 = choose(total_of_2 > REAL(0.0), larger(held_1, -rest_depth_1), depth_1 - rest_depth_1);
      STORE(state, 0, top + y, left + x, chosen_2);
      STORE(holdings, 0, y, x, depth_1);
      STORE(holdings, 1, y, x, new_1);
    }
  }
}
