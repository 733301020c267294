/* The parent's water, in the margin.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_spread(CONTROL, __global real *profiles, __global real *rest_depth, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(profiles, 0);
  FIELD(rest_depth, 1);
  FIELD(rest_level, 2);
  FIELD(state, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const int east = ints[SLOT(4, 1)];
  const int last_column = ints[SLOT(4, 2)];
  const int last_row = ints[SLOT(4, 3)];
  const int north = ints[SLOT(4, 4)];
  const real per_ratio = reals[SLOT(4, 5)];
  const int ratio = ints[SLOT(4, 6)];
  const int south = ints[SLOT(4, 7)];
  const int west = ints[SLOT(4, 8)];
  EACH_ROW
  {
    int quotient_1 = quotient(y, ratio);
    int cell_1 = ismaller(quotient_1, last_row);
    int place_2 = -cell_1*ratio + y;
    realv face_2 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_2);
    realv centre_2 = face_2 + per_ratio;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      int quotient_2 = quotient(x, ratio);
      int cell_2 = ismaller(quotient_2, last_column);
      realv profiles_1 = AT(profiles, 0, cell_1, cell_2);
      realv most_1 = REAL(2.0)*profiles_1 - rest_depth_1;
      realv rest_level_1 = LOAD(rest_level, 0, y, x);
      realv profiles_2 = AT(profiles, 2, cell_1, cell_2);
      int place_1 = -cell_2*ratio + x;
      realv face_1 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_1);
      realv centre_1 = face_1 + per_ratio;
      realv profiles_3 = AT(profiles, 3, cell_1, cell_2);
      realv profiles_4 = AT(profiles, 1, cell_1, cell_2);
      realv there_1 = centre_1*profiles_2 + centre_2*profiles_3 + profiles_4;
      realv wanted_1 = -rest_level_1 + there_1;
      realv held_1 = smaller(most_1, wanted_1);
      realv chosen_1 = choose(profiles_1 > dry_depth, larger(held_1, -rest_depth_1), profiles_1 - rest_depth_1);
      realv profiles_5 = AT(profiles, 14, cell_1, cell_2);
      realv height_1 = larger(chosen_1, profiles_5 - rest_level_1);
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x - 1);
      realv most_2 = REAL(2.0)*profiles_1 - rest_depth_2;
      realv rest_level_2 = LOAD(rest_level, 0, y, x - 1);
      realv there_2 = centre_2*profiles_3 + profiles_2*(-REAL(2.0)*per_ratio + centre_1) + profiles_4;
      realv wanted_2 = -rest_level_2 + there_2;
      realv held_2 = smaller(most_2, wanted_2);
      realv chosen_2 = choose(profiles_1 > dry_depth, larger(held_2, -rest_depth_2), profiles_1 - rest_depth_2);
      realv height_2 = larger(chosen_2, profiles_5 - rest_level_2);
      realv moving_1 = larger(larger(dry_depth, REAL(0.5)*profiles_1), REAL(0.5)*height_1 + REAL(0.5)*height_2 + REAL(0.5)*rest_depth_1 + REAL(0.5)*rest_depth_2);
      realv profiles_6 = AT(profiles, 5, cell_1, cell_2);
      realv profiles_7 = AT(profiles, 6, cell_1, cell_2);
      realv profiles_8 = AT(profiles, 4, cell_1, cell_2);
      realv there_3 = centre_2*profiles_7 + face_1*profiles_6 + profiles_8;
      realv profiles_9 = AT(profiles, 10, cell_1, cell_2);
      realv chosen_3 = choose(x == cell_2*ratio, profiles_9, there_3/moving_1);
      realv profiles_10 = AT(profiles, 11, cell_1, cell_2);
      realv chosen_4 = choose(x == ratio*(cell_2 + 1), profiles_10, chosen_3);
      realv state_1 = LOAD(state, 1, y, x);
      realv chosen_5 = choose(east == x && south <= y && north > y, state_1, chosen_4);
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv most_3 = REAL(2.0)*profiles_1 - rest_depth_3;
      realv rest_level_3 = LOAD(rest_level, 0, y - 1, x);
      realv there_4 = centre_1*profiles_2 + profiles_3*(-REAL(2.0)*per_ratio + centre_2) + profiles_4;
      realv wanted_3 = -rest_level_3 + there_4;
      realv held_3 = smaller(most_3, wanted_3);
      realv chosen_6 = choose(profiles_1 > dry_depth, larger(held_3, -rest_depth_3), profiles_1 - rest_depth_3);
      realv height_3 = larger(chosen_6, profiles_5 - rest_level_3);
      realv moving_2 = larger(larger(dry_depth, REAL(0.5)*profiles_1), REAL(0.5)*height_1 + REAL(0.5)*height_3 + REAL(0.5)*rest_depth_1 + REAL(0.5)*rest_depth_3);
      realv profiles_11 = AT(profiles, 8, cell_1, cell_2);
      realv profiles_12 = AT(profiles, 9, cell_1, cell_2);
      realv profiles_13 = AT(profiles, 7, cell_1, cell_2);
      realv there_5 = centre_1*profiles_11 + face_2*profiles_12 + profiles_13;
      realv profiles_14 = AT(profiles, 12, cell_1, cell_2);
      realv chosen_7 = choose(y == cell_1*ratio, profiles_14, there_5/moving_2);
      realv profiles_15 = AT(profiles, 13, cell_1, cell_2);
      realv chosen_8 = choose(y == ratio*(cell_1 + 1), profiles_15, chosen_7);
      realv state_2 = LOAD(state, 2, y, x);
      realv chosen_9 = choose(north == y && west <= x && east > x, state_2, chosen_8);
      STORE(state, 0, y, x, height_1);
      STORE(state, 1, y, x, chosen_5);
      STORE(state, 2, y, x, chosen_9);
    }
  }
}
