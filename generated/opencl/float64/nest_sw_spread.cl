/* The parent's water, in the margin.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_spread(CONTROL, __global real *bed, __global real *profiles, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(profiles, 1);
  FIELD(state, 2);
  const real dry_depth = reals[SLOT(3, 0)];
  const int last_column = ints[SLOT(3, 1)];
  const int last_row = ints[SLOT(3, 2)];
  const real per_ratio = reals[SLOT(3, 3)];
  const int ratio = ints[SLOT(3, 4)];
  EACH_ROW
  {
    int quotient_1 = quotient(y, ratio);
    int cell_1 = ismaller(quotient_1, last_row);
    int place_2 = -cell_1*ratio + y;
    realv face_2 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_2);
    realv centre_2 = face_2 + per_ratio;
    ALONG_ROW
    {
      int quotient_2 = quotient(x, ratio);
      int cell_2 = ismaller(quotient_2, last_column);
      realv profiles_1 = AT(profiles, 0, cell_1, cell_2);
      realv most_1 = REAL(2.0)*profiles_1;
      realv bed_1 = LOAD(bed, 0, y, x);
      realv profiles_2 = AT(profiles, 2, cell_1, cell_2);
      int place_1 = -cell_2*ratio + x;
      realv face_1 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_1);
      realv centre_1 = face_1 + per_ratio;
      realv profiles_3 = AT(profiles, 3, cell_1, cell_2);
      realv profiles_4 = AT(profiles, 1, cell_1, cell_2);
      realv there_1 = centre_1*profiles_2 + centre_2*profiles_3 + profiles_4;
      realv wanted_1 = -bed_1 + there_1;
      realv held_1 = smaller(most_1, wanted_1);
      realv chosen_1 = choose(profiles_1 > dry_depth, larger(REAL(0.0), held_1), profiles_1);
      realv profiles_5 = AT(profiles, 14, cell_1, cell_2);
      realv height_1 = larger(chosen_1, -bed_1 + profiles_5);
      realv moving_1 = larger(larger(height_1, dry_depth), REAL(0.5)*profiles_1);
      realv profiles_6 = AT(profiles, 5, cell_1, cell_2);
      realv profiles_7 = AT(profiles, 6, cell_1, cell_2);
      realv profiles_8 = AT(profiles, 4, cell_1, cell_2);
      realv there_2 = centre_1*profiles_6 + centre_2*profiles_7 + profiles_8;
      realv new_1 = there_2*larger(height_1, dry_depth)/moving_1;
      realv profiles_9 = AT(profiles, 8, cell_1, cell_2);
      realv profiles_10 = AT(profiles, 9, cell_1, cell_2);
      realv profiles_11 = AT(profiles, 7, cell_1, cell_2);
      realv there_3 = centre_1*profiles_9 + centre_2*profiles_10 + profiles_11;
      realv new_2 = there_3*larger(height_1, dry_depth)/moving_1;
      STORE(state, 0, y, x, height_1);
      STORE(state, 1, y, x, new_1);
      STORE(state, 2, y, x, new_2);
    }
  }
}
