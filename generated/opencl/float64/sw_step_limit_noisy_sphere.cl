/* The allowed step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_step_limit_noisy_sphere(CONTROL, __global real *arrival_depth, __global real *latitudes, __global real *noise, __global real *rates, __global real *records, __global real *state)
#endif
{
  ENTER;
  FIELD(arrival_depth, 0);
  FIELD(latitudes, 1);
  FIELD(noise, 2);
  FIELD(rates, 3);
  FIELD(records, 4);
  FIELD(state, 5);
  const real dry_depth = reals[SLOT(6, 0)];
  const real film_depth = reals[SLOT(6, 1)];
  const real gravity = reals[SLOT(6, 2)];
  const real paper_dissipation = reals[SLOT(6, 3)];
  const real per_cfl = reals[SLOT(6, 4)];
  const real per_dy = reals[SLOT(6, 5)];
  const real time = reals[SLOT(6, 6)];
  SHARE_ROW;
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv latitudes_2 = AT(latitudes, 4, y, 0);
    realv latitudes_3 = AT(latitudes, 3, y, 0);
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv records_1 = LOAD(records, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv new_1 = larger(records_1, state_1);
      realv records_2 = LOAD(records, 1, y, x);
      realv remnant_1 = smaller(REAL(0.05), REAL(0.1)*records_1);
      realv film_1 = larger(remnant_1, film_depth);
      realv state_2 = LOAD(state, 1, y, x);
      realv per_depth_1 = REAL(1.0)/larger(state_1, dry_depth);
      realv u_1 = per_depth_1*state_2;
      realv state_3 = LOAD(state, 2, y, x);
      realv v_1 = per_depth_1*state_3;
      realv chosen_1 = choose(state_1 > film_1, (u_1*u_1) + (v_1*v_1), REAL(0.0));
      realv new_2 = larger(records_2, chosen_1);
      realv records_3 = LOAD(records, 2, y, x);
      realv arrival_depth_1 = LOAD(arrival_depth, 0, y, x);
      realv chosen_2 = choose(arrival_depth_1 < state_1 && records_3 < REAL(0.0), time, records_3);
      realv c_1 = sqrt(gravity*state_1);
      realv waves_1 = c_1*(latitudes_1 + per_dy);
      realv noise_1 = LOAD(noise, 3, y, x);
      realv drifted_1 = noise_1 + v_1;
      realv noise_2 = LOAD(noise, 2, y, x);
      realv drifted_2 = noise_2 + u_1;
      realv crossing_1 = latitudes_1*magnitude(drifted_2) + per_dy*magnitude(drifted_1);
      realv steady_1 = per_cfl*(crossing_1 + paper_dissipation*waves_1);
      realv noise_3 = LOAD(noise, 4, y, x);
      realv random_1 = REAL(4.5)*noise_3*(per_cfl*per_cfl);
      realv noisy_rate_1 = random_1 + steady_1 + sqrt(random_1*(REAL(2.0)*steady_1 + random_1));
      realv chosen_3 = choose(state_1 > dry_depth, noisy_rate_1, REAL(0.0));
      realv turning_1 = latitudes_2*u_1 + latitudes_3;
      realv source_rate_1 = REAL(20.0)*magnitude(turning_1);
      realv crossing_2 = latitudes_1*magnitude(u_1) + per_dy*magnitude(v_1);
      realv rate_1 = crossing_2 + waves_1;
      realv new_3 = larger(larger(chosen_3, source_rate_1), per_cfl*rate_1);
      STORE(records, 0, y, x, new_1);
      STORE(records, 1, y, x, new_2);
      STORE(records, 2, y, x, chosen_2);
      ADD_MAX(reduced0, new_3);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, y));
  }
}
