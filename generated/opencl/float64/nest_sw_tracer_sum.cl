/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_tracer_sum(CONTROL, __global real *area_shares, __global real *state, __global real *strips, __global real *tracer)
#endif
{
  ENTER;
  FIELD(area_shares, 0);
  FIELD(state, 1);
  FIELD(strips, 2);
  FIELD(tracer, 3);
  const int first_row = ints[SLOT(4, 0)];
  const real keep = reals[SLOT(4, 1)];
  const int ratio = ints[SLOT(4, 2)];
  EACH_ROW
  {
    int nest_row_1 = first_row + ratio*y;
    realv area_shares_1 = AT(area_shares, 0, 0, nest_row_1);
    ALONG_ROW
    {
      realv strips_1 = LOAD(strips, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), strips_1, REAL(0.0));
      realv state_1 = LOAD(state, 0, nest_row_1, x);
      realv water_1 = area_shares_1*state_1;
      realv volume_1 = chosen_1 + water_1;
      realv tracer_1 = LOAD(tracer, 0, nest_row_1, x);
      realv strips_2 = LOAD(strips, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), strips_2, REAL(0.0));
      realv high_1 = larger(tracer_1, chosen_2);
      realv gap_1 = -chosen_2 + tracer_1;
      realv part_1 = water_1/larger(REAL(1e-20), volume_1);
      realv held_1 = smaller(high_1, chosen_2 + gap_1*part_1);
      realv low_1 = smaller(tracer_1, chosen_2);
      realv chosen_3 = choose(chosen_1 > REAL(0.0), larger(held_1, low_1), tracer_1);
      STORE(strips, 0, y, x, volume_1);
      STORE(strips, 1, y, x, chosen_3);
    }
  }
}
