/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
__kernel void nest_staggered_sum_momenta_y(CONTROL, __global double *rest_depth, __global double *state, __global double *strips)
{
  ENTER;
  FIELD(rest_depth, 0);
  FIELD(state, 1);
  FIELD(strips, 2);
  const int ahead = ints[SLOT(3, 0)];
  const int behind = ints[SLOT(3, 1)];
  const double dry_depth = reals[SLOT(3, 2)];
  const int first_row = ints[SLOT(3, 3)];
  const double keep = reals[SLOT(3, 4)];
  const int ratio = ints[SLOT(3, 5)];
  EACH_ROW
  {
    const int nest_row_1 = first_row + ratio*y;
    ALONG_ROW
    {
      const realv strips_1 = LOAD(strips, 0, y, x);
      const realv chosen_1 = choose(keep > 0.0, strips_1, 0.0);
      const realv rest_depth_1 = LOAD(rest_depth, 0, ahead + nest_row_1, x);
      const realv state_1 = LOAD(state, 0, ahead + nest_row_1, x);
      const realv h_1 = rest_depth_1 + state_1;
      const realv rest_depth_2 = LOAD(rest_depth, 0, ahead + nest_row_1 - 1, x);
      const realv state_2 = LOAD(state, 0, ahead + nest_row_1 - 1, x);
      const realv h_2 = rest_depth_2 + state_2;
      const realv depth_1 = smaller(h_1, h_2);
      const realv mass_1 = larger(depth_1, dry_depth);
      const realv rest_depth_3 = LOAD(rest_depth, 0, behind + nest_row_1, x);
      const realv state_3 = LOAD(state, 0, behind + nest_row_1, x);
      const realv h_3 = rest_depth_3 + state_3;
      const realv rest_depth_4 = LOAD(rest_depth, 0, behind + nest_row_1 - 1, x);
      const realv state_4 = LOAD(state, 0, behind + nest_row_1 - 1, x);
      const realv h_4 = rest_depth_4 + state_4;
      const realv depth_2 = smaller(h_3, h_4);
      const realv mass_2 = larger(depth_2, dry_depth);
      const realv new_1 = chosen_1 + mass_1 + mass_2;
      const realv state_5 = LOAD(state, 2, ahead + nest_row_1, x);
      const realv state_6 = LOAD(state, 2, behind + nest_row_1, x);
      const realv strips_2 = LOAD(strips, 1, y, x);
      const realv chosen_2 = choose(keep > 0.0, strips_2, 0.0);
      const realv new_2 = chosen_2 + mass_1*state_5 + mass_2*state_6;
      STORE(strips, 0, y, x, new_1);
      STORE(strips, 1, y, x, new_2);
    }
  }
}
