/* A tracer in a parent's cell.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_staggered_tracer_profile(CONTROL, __global real *rest_depth, __global real *state, __global real *tracer, __global real *tracer_profiles)
#endif
{
  ENTER;
  FIELD(rest_depth, 0);
  FIELD(state, 1);
  FIELD(tracer, 2);
  FIELD(tracer_profiles, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const int left = ints[SLOT(4, 1)];
  const int top = ints[SLOT(4, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x + 1);
      realv state_2 = LOAD(state, 0, y, x + 1);
      realv h_2 = rest_depth_2 + state_2;
      realv rest_depth_3 = LOAD(rest_depth, 0, y, x - 1);
      realv state_3 = LOAD(state, 0, y, x - 1);
      realv h_3 = rest_depth_3 + state_3;
      realv rest_depth_4 = LOAD(rest_depth, 0, y + 1, x);
      realv state_4 = LOAD(state, 0, y + 1, x);
      realv h_4 = rest_depth_4 + state_4;
      realv rest_depth_5 = LOAD(rest_depth, 0, y + 1, x + 1);
      realv state_5 = LOAD(state, 0, y + 1, x + 1);
      realv h_5 = rest_depth_5 + state_5;
      realv rest_depth_6 = LOAD(rest_depth, 0, y + 1, x - 1);
      realv state_6 = LOAD(state, 0, y + 1, x - 1);
      realv h_6 = rest_depth_6 + state_6;
      realv rest_depth_7 = LOAD(rest_depth, 0, y - 1, x);
      realv state_7 = LOAD(state, 0, y - 1, x);
      realv h_7 = rest_depth_7 + state_7;
      realv rest_depth_8 = LOAD(rest_depth, 0, y - 1, x + 1);
      realv state_8 = LOAD(state, 0, y - 1, x + 1);
      realv h_8 = rest_depth_8 + state_8;
      realv rest_depth_9 = LOAD(rest_depth, 0, y - 1, x - 1);
      realv state_9 = LOAD(state, 0, y - 1, x - 1);
      realv h_9 = rest_depth_9 + state_9;
      realv around_1 = h_1 + h_2 + h_3 + h_4 + h_5 + h_6 + h_7 + h_8 + h_9;
      realv tracer_1 = LOAD(tracer, 0, y, x);
      realv tracer_2 = LOAD(tracer, 0, y, x + 1);
      realv tracer_3 = LOAD(tracer, 0, y, x - 1);
      realv tracer_4 = LOAD(tracer, 0, y + 1, x);
      realv tracer_5 = LOAD(tracer, 0, y + 1, x + 1);
      realv tracer_6 = LOAD(tracer, 0, y + 1, x - 1);
      realv tracer_7 = LOAD(tracer, 0, y - 1, x);
      realv tracer_8 = LOAD(tracer, 0, y - 1, x + 1);
      realv tracer_9 = LOAD(tracer, 0, y - 1, x - 1);
      realv around_2 = h_1*tracer_1 + h_2*tracer_2 + h_3*tracer_3 + h_4*tracer_4 + h_5*tracer_5 + h_6*tracer_6 + h_7*tracer_7 + h_8*tracer_8 + h_9*tracer_9;
      realv chosen_1 = choose(h_1 > REAL(0.0), tracer_1, around_2/larger(REAL(1e-30), around_1));
      realv shallower_1 = smaller(h_3, h_1);
      realv chosen_2 = choose(shallower_1 > dry_depth, tracer_1 - tracer_3, REAL(0.0));
      realv shallower_2 = smaller(h_1, h_2);
      realv chosen_3 = choose(shallower_2 > dry_depth, -tracer_1 + tracer_2, REAL(0.0));
      realv high_1 = larger(chosen_2, chosen_3);
      realv least_1 = smaller(REAL(0.0), high_1);
      realv low_1 = smaller(chosen_2, chosen_3);
      realv most_1 = larger(REAL(0.0), low_1);
      realv gentler_1 = least_1 + most_1;
      realv new_1 = REAL(0.5)*gentler_1;
      realv shallower_3 = smaller(h_4, h_1);
      realv chosen_4 = choose(shallower_3 > dry_depth, -tracer_1 + tracer_4, REAL(0.0));
      realv shallower_4 = smaller(h_7, h_1);
      realv chosen_5 = choose(shallower_4 > dry_depth, tracer_1 - tracer_7, REAL(0.0));
      realv high_2 = larger(chosen_4, chosen_5);
      realv least_2 = smaller(REAL(0.0), high_2);
      realv low_2 = smaller(chosen_4, chosen_5);
      realv most_2 = larger(REAL(0.0), low_2);
      realv gentler_2 = least_2 + most_2;
      realv new_2 = REAL(0.5)*gentler_2;
      STORE(tracer_profiles, 0, -top + y, -left + x, chosen_1);
      STORE(tracer_profiles, 1, -top + y, -left + x, new_1);
      STORE(tracer_profiles, 2, -top + y, -left + x, new_2);
    }
  }
}
