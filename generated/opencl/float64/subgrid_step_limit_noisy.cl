/* The allowed step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_step_limit_noisy(CONTROL, __global real *first_level, __global real *hypsometry, __global real *latitudes, __global real *noise, __global real *rates, __global real *records, __global real *rest_depth, __global real *rest_level, __global real *state, __global real *unmoved_level)
#endif
{
  ENTER;
  FIELD(first_level, 0);
  FIELD(hypsometry, 1);
  FIELD(latitudes, 2);
  FIELD(noise, 3);
  FIELD(rates, 4);
  FIELD(records, 5);
  FIELD(rest_depth, 6);
  FIELD(rest_level, 7);
  FIELD(state, 8);
  FIELD(unmoved_level, 9);
  const real arrival_rise = reals[SLOT(10, 0)];
  const real dry_depth = reals[SLOT(10, 1)];
  const real film_depth = reals[SLOT(10, 2)];
  const real gravity = reals[SLOT(10, 3)];
  const real per_cfl = reals[SLOT(10, 4)];
  const real per_dy = reals[SLOT(10, 5)];
  const real time = reals[SLOT(10, 6)];
  SHARE_ROW;
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv factor_1 = gravity*((latitudes_1*latitudes_1) + (per_dy*per_dy));
    realv reduced0 = 0;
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
      realv first_level_1 = LOAD(first_level, 0, y, x);
      realv unmoved_level_1 = LOAD(unmoved_level, 0, y, x);
      realv shift_1 = -first_level_1 + unmoved_level_1;
      realv chosen_3 = choose(state_1 > arrival_rise - shift_1 && records_3 < REAL(0.0), time, records_3);
      realv noise_1 = LOAD(noise, 3, y, x);
      realv noise_2 = LOAD(noise, 2, y, x);
      realv steady_1 = per_cfl*(latitudes_1*magnitude(noise_2) + per_dy*magnitude(noise_1));
      realv noise_3 = LOAD(noise, 4, y, x);
      realv random_1 = REAL(4.5)*noise_3*(per_cfl*per_cfl);
      realv noisy_rate_1 = random_1 + steady_1 + sqrt(random_1*(REAL(2.0)*steady_1 + random_1));
      realv chosen_4 = choose(h_1 > dry_depth, noisy_rate_1, REAL(0.0));
      realv hypsometry_1 = LOAD(hypsometry, 2, y, x);
      realv hypsometry_2 = LOAD(hypsometry, 5, y, x);
      realv hypsometry_3 = LOAD(hypsometry, 4, y, x);
      realv above_1 = -hypsometry_3 + unmoved_level_1;
      realv stage_1 = above_1 + state_1;
      realv held_1 = smaller(hypsometry_2, stage_1);
      realv wave_depth_1 = (hypsometry_1*hypsometry_1)*larger(h_1, held_1);
      realv rate_1 = latitudes_1*larger(magnitude(state_2), magnitude(state_4)) + per_dy*larger(magnitude(state_8), magnitude(state_6)) + sqrt(factor_1*wave_depth_1);
      realv chosen_5 = choose(h_1 > dry_depth, per_cfl*rate_1, REAL(0.0));
      realv new_3 = larger(chosen_4, chosen_5);
      STORE(records, 0, y, x, new_1);
      STORE(records, 1, y, x, new_2);
      STORE(records, 2, y, x, chosen_3);
      ADD_MAX(reduced0, new_3);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, y));
  }
}
