/* The allowed step.
   Written by `lugen generate`; do not edit. */
__kernel void sw_step_limit_idle_sphere(CONTROL, __global float *arrival_depth, __global float *awake, __global float *extents, __global float *latitudes, __global float *ordinals, __global float *rates, __global float *records, __global float *state)
{
  ENTER;
  FIELD(arrival_depth, 0);
  FIELD(awake, 1);
  FIELD(extents, 2);
  FIELD(latitudes, 3);
  FIELD(ordinals, 4);
  FIELD(rates, 5);
  FIELD(records, 6);
  FIELD(state, 7);
  const float dry_depth = reals[SLOT(8, 0)];
  const float film_depth = reals[SLOT(8, 1)];
  const int first_row = ints[SLOT(8, 2)];
  const float gravity = reals[SLOT(8, 3)];
  const float per_cfl = reals[SLOT(8, 4)];
  const float per_dy = reals[SLOT(8, 5)];
  const float time = reals[SLOT(8, 6)];
  SHARE_ROW;
  EACH_ROW
  {
    const realv latitudes_1 = AT(latitudes, 4, y, 0);
    const realv latitudes_2 = AT(latitudes, 3, y, 0);
    const realv latitudes_3 = AT(latitudes, 0, y, 0);
    const realv awake_1 = AT(awake, 0, 0, y);
    const realv awake_2 = AT(awake, 1, 0, y);
    realv reduced0 = 0;
    realv reduced1 = 0;
    realv reduced2 = 0;
    ALONG_ROW
    {
      const realv records_1 = LOAD(records, 0, y, x);
      const realv state_1 = LOAD(state, 0, y, x);
      const realv new_1 = larger(records_1, state_1);
      const realv records_2 = LOAD(records, 1, y, x);
      const realv remnant_1 = smaller(0.05f, 0.1f*records_1);
      const realv film_1 = larger(remnant_1, film_depth);
      const realv state_2 = LOAD(state, 1, y, x);
      const realv per_depth_1 = (1/larger(state_1, dry_depth));
      const realv u_1 = per_depth_1*state_2;
      const realv state_3 = LOAD(state, 2, y, x);
      const realv v_1 = per_depth_1*state_3;
      const realv chosen_1 = choose(state_1 > film_1, (u_1*u_1) + (v_1*v_1), 0.0f);
      const realv new_2 = larger(records_2, chosen_1);
      const realv records_3 = LOAD(records, 2, y, x);
      const realv arrival_depth_1 = LOAD(arrival_depth, 0, y, x);
      const realv chosen_2 = choose(arrival_depth_1 < state_1 && records_3 < 0.0f, time, records_3);
      const realv turning_1 = latitudes_1*u_1 + latitudes_2;
      const realv source_rate_1 = 20.0f*magnitude(turning_1);
      const realv crossing_1 = latitudes_3*magnitude(u_1) + per_dy*magnitude(v_1);
      const realv c_1 = sqrt(gravity*state_1);
      const realv waves_1 = c_1*(latitudes_3 + per_dy);
      const realv rate_1 = crossing_1 + waves_1;
      const realv new_3 = larger(source_rate_1, per_cfl*rate_1);
      const realv ordinals_1 = LOAD(ordinals, 0, 0, x);
      const realv chosen_3 = choose(state_1 <= dry_depth && (u_1*u_1) + (v_1*v_1) <= 0.0f, awake_1, ordinals_1);
      const realv ordinals_2 = LOAD(ordinals, 1, 0, x);
      const realv chosen_4 = choose(state_1 <= dry_depth && (u_1*u_1) + (v_1*v_1) <= 0.0f, awake_2, ordinals_2);
      STORE(records, 0, y, x, new_1);
      STORE(records, 1, y, x, new_2);
      STORE(records, 2, y, x, chosen_2);
      ADD_MAX(reduced0, new_3);
      ADD_MAX(reduced1, chosen_3);
      ADD_MAX(reduced2, chosen_4);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, first_row + y));
    FINISH_MAX(reduced1, AT(extents, 0, 0, y));
    FINISH_MAX(reduced2, AT(extents, 1, 0, y));
  }
}
