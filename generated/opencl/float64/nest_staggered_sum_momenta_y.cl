/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_sum_momenta_y(CONTROL, __global real *rest_depth, __global real *rest_level, __global real *state, __global real *strips)
#endif
{
  ENTER;
  FIELD(rest_depth, 0);
  FIELD(rest_level, 1);
  FIELD(state, 2);
  FIELD(strips, 3);
  const int ahead = ints[SLOT(4, 0)];
  const int behind = ints[SLOT(4, 1)];
  const real dry_depth = reals[SLOT(4, 2)];
  const int first_row = ints[SLOT(4, 3)];
  const real keep = reals[SLOT(4, 4)];
  const int ratio = ints[SLOT(4, 5)];
  const real slack = reals[SLOT(4, 6)];
  EACH_ROW
  {
    int nest_row_1 = first_row + ratio*y;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, ahead + nest_row_1, x);
      realv state_1 = LOAD(state, 0, ahead + nest_row_1, x);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, ahead + nest_row_1 - 1, x);
      realv state_2 = LOAD(state, 0, ahead + nest_row_1 - 1, x);
      realv h_2 = rest_depth_2 + state_2;
      realv rest_level_1 = LOAD(rest_level, 0, ahead + nest_row_1 - 1, x);
      realv rest_level_2 = LOAD(rest_level, 0, ahead + nest_row_1, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv step_2 = state_1 - state_2;
      realv surface_step_1 = step_1 + step_2;
      realv held_1 = smaller(h_1, h_2 + surface_step_1);
      realv above_1 = larger(REAL(0.0), held_1);
      realv held_2 = smaller(h_2, h_1 - surface_step_1);
      realv above_2 = larger(REAL(0.0), held_2);
      realv covering_1 = smaller(above_1, above_2);
      realv depth_step_1 = h_1 - h_2;
      realv bed_step_1 = -depth_step_1 + surface_step_1;
      realv spare_1 = -larger(above_1, above_2) + larger(h_1, h_2);
      realv lowering_1 = smaller(smaller(REAL(2.0)*covering_1, REAL(0.5)*magnitude(bed_step_1)), REAL(0.5)*spare_1 + slack);
      realv depth_1 = REAL(0.5)*above_1 + REAL(0.5)*above_2 + lowering_1;
      realv mass_1 = larger(depth_1, dry_depth);
      realv over_1 = larger(above_1 + lowering_1, above_2 + lowering_1);
      realv sheet_1 = smaller(smaller(h_1, h_2), over_1);
      realv carried_1 = larger(mass_1, sheet_1);
      realv rest_depth_3 = LOAD(rest_depth, 0, behind + nest_row_1, x);
      realv state_3 = LOAD(state, 0, behind + nest_row_1, x);
      realv h_3 = rest_depth_3 + state_3;
      realv rest_depth_4 = LOAD(rest_depth, 0, behind + nest_row_1 - 1, x);
      realv state_4 = LOAD(state, 0, behind + nest_row_1 - 1, x);
      realv h_4 = rest_depth_4 + state_4;
      realv rest_level_3 = LOAD(rest_level, 0, behind + nest_row_1 - 1, x);
      realv rest_level_4 = LOAD(rest_level, 0, behind + nest_row_1, x);
      realv step_3 = -rest_level_3 + rest_level_4;
      realv step_4 = state_3 - state_4;
      realv surface_step_2 = step_3 + step_4;
      realv held_3 = smaller(h_3, h_4 + surface_step_2);
      realv above_3 = larger(REAL(0.0), held_3);
      realv held_4 = smaller(h_4, h_3 - surface_step_2);
      realv above_4 = larger(REAL(0.0), held_4);
      realv covering_2 = smaller(above_3, above_4);
      realv depth_step_2 = h_3 - h_4;
      realv bed_step_2 = -depth_step_2 + surface_step_2;
      realv spare_2 = -larger(above_3, above_4) + larger(h_3, h_4);
      realv lowering_2 = smaller(smaller(REAL(2.0)*covering_2, REAL(0.5)*magnitude(bed_step_2)), REAL(0.5)*spare_2 + slack);
      realv depth_2 = REAL(0.5)*above_3 + REAL(0.5)*above_4 + lowering_2;
      realv mass_2 = larger(depth_2, dry_depth);
      realv over_2 = larger(above_3 + lowering_2, above_4 + lowering_2);
      realv sheet_2 = smaller(smaller(h_3, h_4), over_2);
      realv carried_2 = larger(mass_2, sheet_2);
      realv strips_1 = LOAD(strips, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), strips_1, REAL(0.0));
      realv new_1 = carried_1 + carried_2 + chosen_1;
      realv state_5 = LOAD(state, 2, ahead + nest_row_1, x);
      realv state_6 = LOAD(state, 2, behind + nest_row_1, x);
      realv strips_2 = LOAD(strips, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), strips_2, REAL(0.0));
      realv new_2 = carried_1*state_5 + carried_2*state_6 + chosen_2;
      STORE(strips, 0, y, x, new_1);
      STORE(strips, 1, y, x, new_2);
    }
  }
}
