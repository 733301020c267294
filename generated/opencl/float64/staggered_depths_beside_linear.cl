/* The water on both sides of each face.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_depths_beside_linear(CONTROL, __global real *depths, __global real *rest_depth, __global real *rest_level, __global real *state, __global real *still)
#endif
{
  ENTER;
  FIELD(depths, 0);
  FIELD(rest_depth, 1);
  FIELD(rest_level, 2);
  FIELD(state, 3);
  FIELD(still, 4);
  const real slack = reals[SLOT(5, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x - 1);
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_level_1 = LOAD(rest_level, 0, y, x - 1);
      realv rest_level_2 = LOAD(rest_level, 0, y, x);
      realv step_1 = -rest_level_1 + rest_level_2;
      realv state_2 = LOAD(state, 0, y, x);
      realv step_2 = -state_1 + state_2;
      realv surface_step_1 = step_1 + step_2;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x);
      realv h_2 = rest_depth_2 + state_2;
      realv held_1 = smaller(h_1, h_2 - surface_step_1);
      realv above_1 = larger(REAL(0.0), held_1);
      realv held_2 = smaller(h_2, h_1 + surface_step_1);
      realv above_2 = larger(REAL(0.0), held_2);
      realv covering_1 = smaller(above_2, above_1);
      realv depth_step_1 = -h_1 + h_2;
      realv bed_step_1 = -depth_step_1 + surface_step_1;
      realv spare_1 = -larger(above_2, above_1) + larger(h_1, h_2);
      realv lowering_1 = smaller(smaller(REAL(2.0)*covering_1, REAL(0.5)*magnitude(bed_step_1)), REAL(0.5)*spare_1 + slack);
      realv still_1 = LOAD(still, 1, y, x);
      realv chosen_1 = choose(still_1 >= REAL(0.0), still_1, above_1 + lowering_1);
      realv chosen_2 = choose(still_1 >= REAL(0.0), still_1, above_2 + lowering_1);
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv state_3 = LOAD(state, 0, y - 1, x);
      realv h_3 = rest_depth_3 + state_3;
      realv rest_level_3 = LOAD(rest_level, 0, y - 1, x);
      realv step_3 = rest_level_2 - rest_level_3;
      realv step_4 = state_2 - state_3;
      realv surface_step_2 = step_3 + step_4;
      realv held_3 = smaller(h_3, h_2 - surface_step_2);
      realv above_3 = larger(REAL(0.0), held_3);
      realv held_4 = smaller(h_2, h_3 + surface_step_2);
      realv above_4 = larger(REAL(0.0), held_4);
      realv covering_2 = smaller(above_3, above_4);
      realv depth_step_2 = h_2 - h_3;
      realv bed_step_2 = -depth_step_2 + surface_step_2;
      realv spare_2 = -larger(above_3, above_4) + larger(h_3, h_2);
      realv lowering_2 = smaller(smaller(REAL(2.0)*covering_2, REAL(0.5)*magnitude(bed_step_2)), REAL(0.5)*spare_2 + slack);
      realv still_2 = LOAD(still, 2, y, x);
      realv chosen_3 = choose(still_2 >= REAL(0.0), still_2, above_3 + lowering_2);
      realv chosen_4 = choose(still_2 >= REAL(0.0), still_2, above_4 + lowering_2);
      STORE(depths, 0, y, x, chosen_1);
      STORE(depths, 1, y, x, chosen_2);
      STORE(depths, 2, y, x, chosen_3);
      STORE(depths, 3, y, x, chosen_4);
    }
  }
}
