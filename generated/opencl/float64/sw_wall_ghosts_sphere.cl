/* Ghost cells that go on at the slope.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_wall_ghosts_sphere(CONTROL, __global real *bed, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(state, 1);
  const real dry_depth = reals[SLOT(2, 0)];
  const int first_row = ints[SLOT(2, 1)];
  const int inward = ints[SLOT(2, 2)];
  EACH_ROW
  {
    int distance_1 = inward*(first_row - y);
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 0, first_row, x);
      realv state_3 = LOAD(state, 0, first_row + inward, x);
      realv state_4 = LOAD(state, 0, first_row + 2*inward, x);
      realv shallowest_1 = smaller(smaller(state_2, state_3), state_4);
      realv bed_1 = LOAD(bed, 0, first_row + inward, x);
      realv bed_2 = LOAD(bed, 0, first_row, x);
      realv bed_3 = LOAD(bed, 0, first_row + 2*inward, x);
      realv inner_1 = bed_2 + state_2;
      realv inner_2 = bed_1 + state_3;
      realv inner_3 = bed_3 + state_4;
      realv roughness_1 = magnitude(-bed_1 + bed_2) + magnitude(-bed_1 + bed_3) + magnitude(-inner_1 + inner_2) + magnitude(-inner_2 + inner_3);
      realv bed_4 = LOAD(bed, 0, y, x);
      realv step_1 = inner_2 - inner_3;
      realv step_2 = inner_1 - inner_2;
      realv high_1 = larger(step_1, step_2);
      realv least_1 = smaller(REAL(0.0), high_1);
      realv low_1 = smaller(step_1, step_2);
      realv most_1 = larger(REAL(0.0), low_1);
      realv gentler_1 = least_1 + most_1;
      realv continued_1 = gentler_1*to_real(distance_1) + inner_1;
      realv new_depth_1 = -bed_4 + continued_1;
      realv chosen_1 = choose(shallowest_1 > REAL(4.0)*roughness_1, new_depth_1, state_1);
      realv state_5 = LOAD(state, 1, y, x);
      realv state_6 = LOAD(state, 1, first_row + 2*inward, x);
      realv inner_4 = state_6/larger(state_4, dry_depth);
      realv state_7 = LOAD(state, 1, first_row + inward, x);
      realv inner_5 = state_7/larger(state_3, dry_depth);
      realv step_3 = -inner_4 + inner_5;
      realv state_8 = LOAD(state, 1, first_row, x);
      realv inner_6 = state_8/larger(state_2, dry_depth);
      realv step_4 = -inner_5 + inner_6;
      realv high_2 = larger(step_3, step_4);
      realv least_2 = smaller(REAL(0.0), high_2);
      realv low_2 = smaller(step_3, step_4);
      realv most_2 = larger(REAL(0.0), low_2);
      realv gentler_2 = least_2 + most_2;
      realv continued_2 = gentler_2*to_real(distance_1) + inner_6;
      realv chosen_2 = choose(shallowest_1 > REAL(4.0)*roughness_1, continued_2*new_depth_1, state_5);
      realv state_9 = LOAD(state, 2, y, x);
      realv chosen_3 = choose(shallowest_1 > REAL(4.0)*roughness_1, new_depth_1*state_9/larger(state_1, dry_depth), state_9);
      STORE(state, 0, y, x, chosen_1);
      STORE(state, 1, y, x, chosen_2);
      STORE(state, 2, y, x, chosen_3);
    }
  }
}
