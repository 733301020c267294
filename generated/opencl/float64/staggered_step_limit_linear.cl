/* The allowed step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_step_limit_linear(CONTROL, __global real *records, __global real *state, __global real *still)
#endif
{
  ENTER;
  FIELD(records, 0);
  FIELD(state, 1);
  FIELD(still, 2);
  const real arrival_rise = reals[SLOT(3, 0)];
  const real dry_depth = reals[SLOT(3, 1)];
  const real film_depth = reals[SLOT(3, 2)];
  const real time = reals[SLOT(3, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv records_1 = LOAD(records, 0, y, x);
      const realv state_1 = LOAD(state, 0, y, x);
      const realv new_1 = larger(records_1, state_1);
      const realv records_2 = LOAD(records, 1, y, x);
      const realv still_1 = LOAD(still, 0, y, x);
      const realv deepest_1 = records_1 + still_1;
      const realv remnant_1 = smaller(REAL(0.05), REAL(0.1)*deepest_1);
      const realv film_1 = larger(remnant_1, film_depth);
      const realv state_2 = LOAD(state, 1, y, x);
      const realv still_2 = LOAD(still, 0, y, x - 1);
      const realv shallower_1 = smaller(still_1, still_2);
      const realv opening_1 = smaller(still_1, REAL(2.0)*shallower_1);
      const realv state_3 = LOAD(state, 1, y, x + 1);
      const realv still_3 = LOAD(still, 0, y, x + 1);
      const realv shallower_2 = smaller(still_3, still_1);
      const realv opening_2 = smaller(still_1, REAL(2.0)*shallower_2);
      const realv chosen_1 = choose(still_1 > dry_depth, REAL(1.0)/larger(dry_depth, REAL(2.0)*still_1), REAL(0.0));
      const realv centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_3);
      const realv state_4 = LOAD(state, 2, y, x);
      const realv still_4 = LOAD(still, 0, y - 1, x);
      const realv shallower_3 = smaller(still_4, still_1);
      const realv opening_3 = smaller(still_1, REAL(2.0)*shallower_3);
      const realv state_5 = LOAD(state, 2, y + 1, x);
      const realv still_5 = LOAD(still, 0, y + 1, x);
      const realv shallower_4 = smaller(still_1, still_5);
      const realv opening_4 = smaller(still_1, REAL(2.0)*shallower_4);
      const realv centred_2 = chosen_1*(opening_3*state_4 + opening_4*state_5);
      const realv chosen_2 = choose(still_1 > film_1, (centred_1*centred_1) + (centred_2*centred_2), REAL(0.0));
      const realv new_2 = larger(records_2, chosen_2);
      const realv records_3 = LOAD(records, 2, y, x);
      const realv chosen_3 = choose(state_1 > arrival_rise && records_3 < REAL(0.0), time, records_3);
      STORE(records, 0, y, x, new_1);
      STORE(records, 1, y, x, new_2);
      STORE(records, 2, y, x, chosen_3);
    }
  }
}
