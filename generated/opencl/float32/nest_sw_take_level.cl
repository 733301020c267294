/* The nest's mean level.
   Written by `lugen generate`; do not edit. */
__kernel void nest_sw_take_level(CONTROL, __global float *bed, __global float *holdings, __global float *state, __global float *strips)
{
  ENTER;
  FIELD(bed, 0);
  FIELD(holdings, 1);
  FIELD(state, 2);
  FIELD(strips, 3);
  const float all_wet = reals[SLOT(4, 0)];
  const int count = ints[SLOT(4, 1)];
  const int first_column = ints[SLOT(4, 2)];
  const int left = ints[SLOT(4, 3)];
  const int ratio = ints[SLOT(4, 4)];
  const int top = ints[SLOT(4, 5)];
  EACH_ROW
  {
    const realv new_1 = 0.0f;
    const realv new_2 = 0.0f;
    ALONG_ROW
    {
      const realv total_of_1 = total_of(&AT(strips, 0, y, first_column + ratio*x), count);
      const realv total_of_2 = total_of(&AT(strips, 1, y, first_column + ratio*x), count);
      const realv chosen_1 = choose(total_of_2 > all_wet, 1e+30f, total_of_1);
      const realv bed_1 = LOAD(bed, 0, top + y, left + x);
      const realv total_of_3 = total_of(&AT(strips, 2, y, first_column + ratio*x), count);
      const realv wanted_1 = -bed_1 + total_of_3/larger(1e-30f, total_of_2);
      const realv held_1 = smaller(chosen_1, wanted_1);
      const realv chosen_2 = choose(total_of_2 > 0.0f, larger(0.0f, held_1), total_of_1);
      STORE(state, 0, top + y, left + x, chosen_2);
      STORE(state, 3, top + y, left + x, new_1);
      STORE(holdings, 0, y, x, total_of_1);
      STORE(holdings, 1, y, x, new_2);
    }
  }
}
