/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_sum_momenta_y(CONTROL, __global real *state, __global real *strips)
#endif
{
  ENTER;
  FIELD(state, 0);
  FIELD(strips, 1);
  const int ahead = ints[SLOT(2, 0)];
  const int behind = ints[SLOT(2, 1)];
  const real dry_depth = reals[SLOT(2, 2)];
  const int first_row = ints[SLOT(2, 3)];
  const real keep = reals[SLOT(2, 4)];
  const int ratio = ints[SLOT(2, 5)];
  EACH_ROW
  {
    int nest_row_1 = first_row + ratio*y;
    ALONG_ROW
    {
      realv strips_1 = LOAD(strips, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), strips_1, REAL(0.0));
      realv state_1 = LOAD(state, 0, ahead + nest_row_1, x);
      realv mass_1 = larger(state_1, dry_depth);
      realv state_2 = LOAD(state, 0, behind + nest_row_1, x);
      realv mass_2 = larger(state_2, dry_depth);
      realv new_1 = chosen_1 + mass_1 + mass_2;
      realv state_3 = LOAD(state, 2, ahead + nest_row_1, x);
      realv state_4 = LOAD(state, 2, behind + nest_row_1, x);
      realv strips_2 = LOAD(strips, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), strips_2, REAL(0.0));
      realv new_2 = chosen_2 + state_3 + state_4;
      STORE(strips, 0, y, x, new_1);
      STORE(strips, 1, y, x, new_2);
    }
  }
}
