/* The nest's mean level.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_take_level(CONTROL, __global real *bed, __global real *holdings, __global real *inside_shares, __global real *state, __global real *strips)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(holdings, 1);
  FIELD(inside_shares, 2);
  FIELD(state, 3);
  FIELD(strips, 4);
  const int count = ints[SLOT(5, 0)];
  const int first_column = ints[SLOT(5, 1)];
  const int left = ints[SLOT(5, 2)];
  const real part_of_a_cell = reals[SLOT(5, 3)];
  const int ratio = ints[SLOT(5, 4)];
  const int top = ints[SLOT(5, 5)];
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    realv new_2 = REAL(0.0);
    ALONG_ROW
    {
      realv inside_shares_1 = LOAD(inside_shares, 0, y, x);
      realv total_of_1 = total_of(&AT(strips, 0, y, first_column + ratio*x), count);
      realv depth_1 = total_of_1/larger(REAL(1e-30), inside_shares_1);
      realv total_of_2 = total_of(&AT(strips, 1, y, first_column + ratio*x), count);
      realv chosen_1 = choose(total_of_2 > inside_shares_1 - part_of_a_cell, REAL(1e+30), depth_1);
      realv bed_1 = LOAD(bed, 0, top + y, left + x);
      realv total_of_3 = total_of(&AT(strips, 2, y, first_column + ratio*x), count);
      realv wanted_1 = -bed_1 + total_of_3/larger(REAL(1e-30), total_of_2);
      realv held_1 = smaller(chosen_1, wanted_1);
      realv chosen_2 = choose(total_of_2 > REAL(0.0), larger(REAL(0.0), held_1), depth_1);
      STORE(state, 0, top + y, left + x, chosen_2);
      STORE(state, 3, top + y, left + x, new_1);
      STORE(holdings, 0, y, x, depth_1);
      STORE(holdings, 1, y, x, new_2);
    }
  }
}
