/* The lagging velocity, for a changed surface.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_keep_in_step(CONTROL, __global real *base, __global real *lag, __global real *latitudes, __global real *rest_depth, __global real *rest_level, __global real *state)
#endif
{
  ENTER;
  FIELD(base, 0);
  FIELD(lag, 1);
  FIELD(latitudes, 2);
  FIELD(rest_depth, 3);
  FIELD(rest_level, 4);
  FIELD(state, 5);
  const real dry_depth = reals[SLOT(6, 0)];
  const real gravity = reals[SLOT(6, 1)];
  const real per_dy = reals[SLOT(6, 2)];
  const real slack = reals[SLOT(6, 3)];
  EACH_ROW
  {
    realv lag_1 = AT(lag, 0, 0, 0);
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv factor_1 = gravity*lag_1*latitudes_1;
    realv factor_2 = gravity*lag_1*per_dy;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 1, y, x);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_2 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_2;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x - 1);
      realv state_3 = LOAD(state, 0, y, x - 1);
      realv h_2 = rest_depth_2 + state_3;
      realv rest_level_1 = LOAD(rest_level, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv step_2 = state_2 - state_3;
      realv surface_step_1 = step_1 + step_2;
      realv held_1 = smaller(h_1, h_2 + surface_step_1);
      realv above_1 = larger(REAL(0.0), held_1);
      realv held_2 = smaller(h_2, h_1 - surface_step_1);
      realv above_2 = larger(REAL(0.0), held_2);
      realv covering_1 = smaller(above_1, above_2);
      realv depth_step_1 = h_1 - h_2;
      realv bed_step_1 = -depth_step_1 + surface_step_1;
      realv spare_1 = -larger(above_1, above_2) + larger(h_2, h_1);
      realv lowering_1 = smaller(smaller(REAL(2.0)*covering_1, REAL(0.5)*magnitude(bed_step_1)), REAL(0.5)*spare_1 + slack);
      realv base_1 = LOAD(base, 0, y, x - 1);
      realv change_1 = -base_1 + state_3;
      realv base_2 = LOAD(base, 0, y, x);
      realv change_2 = -base_2 + state_2;
      realv step_3 = -change_1 + change_2;
      realv chosen_1 = choose(dry_depth < smaller(above_1 + lowering_1, above_2 + lowering_1), factor_1*step_3, REAL(0.0));
      realv new_1 = chosen_1 + state_1;
      realv state_4 = LOAD(state, 2, y, x);
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv state_5 = LOAD(state, 0, y - 1, x);
      realv h_3 = rest_depth_3 + state_5;
      realv rest_level_3 = LOAD(rest_level, 0, y - 1, x);
      realv step_4 = rest_level_2 - rest_level_3;
      realv step_5 = state_2 - state_5;
      realv surface_step_2 = step_4 + step_5;
      realv held_3 = smaller(h_3, h_1 - surface_step_2);
      realv above_3 = larger(REAL(0.0), held_3);
      realv held_4 = smaller(h_1, h_3 + surface_step_2);
      realv above_4 = larger(REAL(0.0), held_4);
      realv covering_2 = smaller(above_3, above_4);
      realv depth_step_2 = h_1 - h_3;
      realv bed_step_2 = -depth_step_2 + surface_step_2;
      realv spare_2 = -larger(above_3, above_4) + larger(h_3, h_1);
      realv lowering_2 = smaller(smaller(REAL(2.0)*covering_2, REAL(0.5)*magnitude(bed_step_2)), REAL(0.5)*spare_2 + slack);
      realv base_3 = LOAD(base, 0, y - 1, x);
      realv change_3 = -base_3 + state_5;
      realv step_6 = change_2 - change_3;
      realv chosen_2 = choose(dry_depth < smaller(above_3 + lowering_2, above_4 + lowering_2), factor_2*step_6, REAL(0.0));
      realv new_2 = chosen_2 + state_4;
      STORE(state, 1, y, x, new_1);
      STORE(state, 2, y, x, new_2);
    }
  }
}
