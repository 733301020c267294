/* A tracer in a parent's cell.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_tracer_profile(CONTROL, __global real *state, __global real *tracer, __global real *tracer_profiles)
#endif
{
  ENTER;
  FIELD(state, 0);
  FIELD(tracer, 1);
  FIELD(tracer_profiles, 2);
  const real dry_depth = reals[SLOT(3, 0)];
  const int left = ints[SLOT(3, 1)];
  const int top = ints[SLOT(3, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 0, y, x + 1);
      realv state_3 = LOAD(state, 0, y, x - 1);
      realv state_4 = LOAD(state, 0, y + 1, x);
      realv state_5 = LOAD(state, 0, y + 1, x + 1);
      realv state_6 = LOAD(state, 0, y + 1, x - 1);
      realv state_7 = LOAD(state, 0, y - 1, x);
      realv state_8 = LOAD(state, 0, y - 1, x + 1);
      realv state_9 = LOAD(state, 0, y - 1, x - 1);
      realv around_1 = state_1 + state_2 + state_3 + state_4 + state_5 + state_6 + state_7 + state_8 + state_9;
      realv tracer_1 = LOAD(tracer, 0, y, x);
      realv tracer_2 = LOAD(tracer, 0, y, x + 1);
      realv tracer_3 = LOAD(tracer, 0, y, x - 1);
      realv tracer_4 = LOAD(tracer, 0, y + 1, x);
      realv tracer_5 = LOAD(tracer, 0, y + 1, x + 1);
      realv tracer_6 = LOAD(tracer, 0, y + 1, x - 1);
      realv tracer_7 = LOAD(tracer, 0, y - 1, x);
      realv tracer_8 = LOAD(tracer, 0, y - 1, x + 1);
      realv tracer_9 = LOAD(tracer, 0, y - 1, x - 1);
      realv around_2 = state_1*tracer_1 + state_2*tracer_2 + state_3*tracer_3 + state_4*tracer_4 + state_5*tracer_5 + state_6*tracer_6 + state_7*tracer_7 + state_8*tracer_8 + state_9*tracer_9;
      realv chosen_1 = choose(state_1 > REAL(0.0), tracer_1, around_2/larger(REAL(1e-30), around_1));
      realv shallower_1 = smaller(state_2, state_1);
      realv chosen_2 = choose(shallower_1 > dry_depth, -tracer_1 + tracer_2, REAL(0.0));
      realv shallower_2 = smaller(state_1, state_3);
      realv chosen_3 = choose(shallower_2 > dry_depth, tracer_1 - tracer_3, REAL(0.0));
      realv high_1 = larger(chosen_2, chosen_3);
      realv least_1 = smaller(REAL(0.0), high_1);
      realv low_1 = smaller(chosen_2, chosen_3);
      realv most_1 = larger(REAL(0.0), low_1);
      realv gentler_1 = least_1 + most_1;
      realv new_1 = REAL(0.5)*gentler_1;
      realv shallower_3 = smaller(state_1, state_7);
      realv chosen_4 = choose(shallower_3 > dry_depth, tracer_1 - tracer_7, REAL(0.0));
      realv shallower_4 = smaller(state_1, state_4);
      realv chosen_5 = choose(shallower_4 > dry_depth, -tracer_1 + tracer_4, REAL(0.0));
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
