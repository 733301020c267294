/* Add a row of the nest.
   Written by `lugen generate`; do not edit. */
__kernel void nest_staggered_sum_momenta_x(CONTROL, __global float *rest_depth, __global float *rest_level, __global float *state, __global float *strips)
{
  ENTER;
  FIELD(rest_depth, 0);
  FIELD(rest_level, 1);
  FIELD(state, 2);
  FIELD(strips, 3);
  const int ahead = ints[SLOT(4, 0)];
  const int behind = ints[SLOT(4, 1)];
  const float dry_depth = reals[SLOT(4, 2)];
  const int first_row = ints[SLOT(4, 3)];
  const float keep = reals[SLOT(4, 4)];
  const int ratio = ints[SLOT(4, 5)];
  const float slack = reals[SLOT(4, 6)];
  EACH_ROW
  {
    const int nest_row_1 = first_row + ratio*y;
    ALONG_ROW
    {
      const realv strips_1 = LOAD(strips, 0, y, x);
      const realv chosen_1 = choose(keep > 0.0f, strips_1, 0.0f);
      const realv rest_depth_1 = LOAD(rest_depth, 0, nest_row_1, ahead + x);
      const realv state_1 = LOAD(state, 0, nest_row_1, ahead + x);
      const realv h_1 = rest_depth_1 + state_1;
      const realv rest_depth_2 = LOAD(rest_depth, 0, nest_row_1, ahead + x - 1);
      const realv state_2 = LOAD(state, 0, nest_row_1, ahead + x - 1);
      const realv h_2 = rest_depth_2 + state_2;
      const realv rest_level_1 = LOAD(rest_level, 0, nest_row_1, ahead + x - 1);
      const realv rest_level_2 = LOAD(rest_level, 0, nest_row_1, ahead + x);
      const realv step_1 = -rest_level_1 + rest_level_2;
      const realv step_2 = state_1 - state_2;
      const realv surface_step_1 = step_1 + step_2;
      const realv held_1 = smaller(h_1, h_2 + surface_step_1);
      const realv above_1 = larger(0.0f, held_1);
      const realv held_2 = smaller(h_2, h_1 - surface_step_1);
      const realv above_2 = larger(0.0f, held_2);
      const realv covering_1 = smaller(above_1, above_2);
      const realv depth_step_1 = h_1 - h_2;
      const realv bed_step_1 = -depth_step_1 + surface_step_1;
      const realv spare_1 = -larger(above_1, above_2) + larger(h_2, h_1);
      const realv lowering_1 = smaller(smaller(2.0f*covering_1, 0.5f*magnitude(bed_step_1)), 0.5f*spare_1 + slack);
      const realv depth_1 = 0.5f*above_1 + 0.5f*above_2 + lowering_1;
      const realv mass_1 = larger(depth_1, dry_depth);
      const realv rest_depth_3 = LOAD(rest_depth, 0, nest_row_1, behind + x);
      const realv state_3 = LOAD(state, 0, nest_row_1, behind + x);
      const realv h_3 = rest_depth_3 + state_3;
      const realv rest_depth_4 = LOAD(rest_depth, 0, nest_row_1, behind + x - 1);
      const realv state_4 = LOAD(state, 0, nest_row_1, behind + x - 1);
      const realv h_4 = rest_depth_4 + state_4;
      const realv rest_level_3 = LOAD(rest_level, 0, nest_row_1, behind + x - 1);
      const realv rest_level_4 = LOAD(rest_level, 0, nest_row_1, behind + x);
      const realv step_3 = -rest_level_3 + rest_level_4;
      const realv step_4 = state_3 - state_4;
      const realv surface_step_2 = step_3 + step_4;
      const realv held_3 = smaller(h_3, h_4 + surface_step_2);
      const realv above_3 = larger(0.0f, held_3);
      const realv held_4 = smaller(h_4, h_3 - surface_step_2);
      const realv above_4 = larger(0.0f, held_4);
      const realv covering_2 = smaller(above_4, above_3);
      const realv depth_step_2 = h_3 - h_4;
      const realv bed_step_2 = -depth_step_2 + surface_step_2;
      const realv spare_2 = -larger(above_4, above_3) + larger(h_3, h_4);
      const realv lowering_2 = smaller(smaller(2.0f*covering_2, 0.5f*magnitude(bed_step_2)), 0.5f*spare_2 + slack);
      const realv depth_2 = 0.5f*above_3 + 0.5f*above_4 + lowering_2;
      const realv mass_2 = larger(depth_2, dry_depth);
      const realv new_1 = chosen_1 + mass_1 + mass_2;
      const realv state_5 = LOAD(state, 1, nest_row_1, ahead + x);
      const realv state_6 = LOAD(state, 1, nest_row_1, behind + x);
      const realv strips_2 = LOAD(strips, 1, y, x);
      const realv chosen_2 = choose(keep > 0.0f, strips_2, 0.0f);
      const realv new_2 = chosen_2 + mass_1*state_5 + mass_2*state_6;
      STORE(strips, 0, y, x, new_1);
      STORE(strips, 1, y, x, new_2);
    }
  }
}
