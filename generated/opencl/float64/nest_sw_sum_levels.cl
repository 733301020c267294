/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_sum_levels(CONTROL, __global real *area_shares, __global real *bed, __global real *state, __global real *strips)
#endif
{
  ENTER;
  FIELD(area_shares, 0);
  FIELD(bed, 1);
  FIELD(state, 2);
  FIELD(strips, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const int first_row = ints[SLOT(4, 1)];
  const real keep = reals[SLOT(4, 2)];
  const int ratio = ints[SLOT(4, 3)];
  EACH_ROW
  {
    int nest_row_1 = first_row + ratio*y;
    realv area_shares_1 = AT(area_shares, 0, 0, nest_row_1);
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, nest_row_1, x);
      realv strips_1 = LOAD(strips, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), strips_1, REAL(0.0));
      realv new_1 = area_shares_1*state_1 + chosen_1;
      realv chosen_2 = choose(state_1 > dry_depth, area_shares_1, REAL(0.0));
      realv strips_2 = LOAD(strips, 1, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), strips_2, REAL(0.0));
      realv new_2 = chosen_2 + chosen_3;
      realv bed_1 = LOAD(bed, 0, nest_row_1, x);
      realv eta_1 = bed_1 + state_1;
      realv strips_3 = LOAD(strips, 2, y, x);
      realv chosen_4 = choose(keep > REAL(0.0), strips_3, REAL(0.0));
      realv new_3 = chosen_2*eta_1 + chosen_4;
      STORE(strips, 0, y, x, new_1);
      STORE(strips, 1, y, x, new_2);
      STORE(strips, 2, y, x, new_3);
    }
  }
}
