/* The running maxima.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_records(CONTROL, __global real *records, __global real *rest_depth, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(records, 0);
  FIELD(rest_depth, 1);
  FIELD(rest_level, 2);
  FIELD(state, 3);
  const real arrival_rise = reals[SLOT(4, 0)];
  const real dry_depth = reals[SLOT(4, 1)];
  const real film_depth = reals[SLOT(4, 2)];
  const real time = reals[SLOT(4, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv records_1 = LOAD(records, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv new_1 = larger(records_1, state_1);
      realv records_2 = LOAD(records, 1, y, x);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv deepest_1 = records_1 + rest_depth_1;
      realv remnant_1 = smaller(REAL(0.05), REAL(0.1)*deepest_1);
      realv film_1 = larger(remnant_1, film_depth);
      realv h_1 = rest_depth_1 + state_1;
      realv state_2 = LOAD(state, 1, y, x);
      realv rest_level_1 = LOAD(rest_level, 0, y, x);
      realv bed_1 = -rest_depth_1 + rest_level_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x - 1);
      realv bed_2 = -rest_depth_2 + rest_level_2;
      realv state_3 = LOAD(state, 0, y, x - 1);
      realv eta_1 = rest_level_2 + state_3;
      realv eta_2 = rest_level_1 + state_1;
      realv over_1 = -larger(bed_1, bed_2) + larger(eta_1, eta_2);
      realv opening_1 = smaller(h_1, REAL(2.0)*over_1);
      realv state_4 = LOAD(state, 1, y, x + 1);
      realv rest_depth_3 = LOAD(rest_depth, 0, y, x + 1);
      realv rest_level_3 = LOAD(rest_level, 0, y, x + 1);
      realv bed_3 = -rest_depth_3 + rest_level_3;
      realv state_5 = LOAD(state, 0, y, x + 1);
      realv eta_3 = rest_level_3 + state_5;
      realv over_2 = -larger(bed_1, bed_3) + larger(eta_3, eta_2);
      realv opening_2 = smaller(h_1, REAL(2.0)*over_2);
      realv chosen_1 = choose(h_1 > dry_depth, REAL(1.0)/larger(dry_depth, REAL(2.0)*h_1), REAL(0.0));
      realv centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_4);
      realv state_6 = LOAD(state, 2, y, x);
      realv rest_depth_4 = LOAD(rest_depth, 0, y - 1, x);
      realv rest_level_4 = LOAD(rest_level, 0, y - 1, x);
      realv bed_4 = -rest_depth_4 + rest_level_4;
      realv state_7 = LOAD(state, 0, y - 1, x);
      realv eta_4 = rest_level_4 + state_7;
      realv over_3 = -larger(bed_1, bed_4) + larger(eta_2, eta_4);
      realv opening_3 = smaller(h_1, REAL(2.0)*over_3);
      realv state_8 = LOAD(state, 2, y + 1, x);
      realv rest_depth_5 = LOAD(rest_depth, 0, y + 1, x);
      realv rest_level_5 = LOAD(rest_level, 0, y + 1, x);
      realv bed_5 = -rest_depth_5 + rest_level_5;
      realv state_9 = LOAD(state, 0, y + 1, x);
      realv eta_5 = rest_level_5 + state_9;
      realv over_4 = -larger(bed_5, bed_1) + larger(eta_2, eta_5);
      realv opening_4 = smaller(h_1, REAL(2.0)*over_4);
      realv centred_2 = chosen_1*(opening_3*state_6 + opening_4*state_8);
      realv chosen_2 = choose(film_1 < h_1, (centred_1*centred_1) + (centred_2*centred_2), REAL(0.0));
      realv new_2 = larger(records_2, chosen_2);
      realv records_3 = LOAD(records, 2, y, x);
      realv chosen_3 = choose(state_1 > arrival_rise && records_3 < REAL(0.0), time, records_3);
      STORE(records, 0, y, x, new_1);
      STORE(records, 1, y, x, new_2);
      STORE(records, 2, y, x, chosen_3);
    }
  }
}
