/* The allowed step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_step_limit(CONTROL, __global real *arrival_depth, __global real *rates, __global real *records, __global real *state)
#endif
{
  ENTER;
  FIELD(arrival_depth, 0);
  FIELD(rates, 1);
  FIELD(records, 2);
  FIELD(state, 3);
  const real coriolis = reals[SLOT(4, 0)];
  const real dry_depth = reals[SLOT(4, 1)];
  const real film_depth = reals[SLOT(4, 2)];
  const real gravity = reals[SLOT(4, 3)];
  const real per_cfl = reals[SLOT(4, 4)];
  const real per_dx = reals[SLOT(4, 5)];
  const real per_dy = reals[SLOT(4, 6)];
  const real time = reals[SLOT(4, 7)];
  SHARE_ROW;
  EACH_ROW
  {
    realv source_rate_1 = REAL(20.0)*magnitude(coriolis);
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
      realv crossing_1 = per_dx*magnitude(u_1) + per_dy*magnitude(v_1);
      realv c_1 = sqrt(gravity*state_1);
      realv waves_1 = c_1*(per_dx + per_dy);
      realv rate_1 = crossing_1 + waves_1;
      realv new_3 = larger(source_rate_1, per_cfl*rate_1);
      STORE(records, 0, y, x, new_1);
      STORE(records, 1, y, x, new_2);
      STORE(records, 2, y, x, chosen_2);
      ADD_MAX(reduced0, new_3);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, y));
  }
}
