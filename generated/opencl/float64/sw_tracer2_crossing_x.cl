/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_tracer2_crossing_x(CONTROL, __global real *faces_x, __global real *latitudes, __global real *passing, __global real *state, __global real *tracer)
#endif
{
  ENTER;
  FIELD(faces_x, 0);
  FIELD(latitudes, 1);
  FIELD(passing, 2);
  FIELD(state, 3);
  FIELD(tracer, 4);
  const real ahead = reals[SLOT(5, 0)];
  const real dry_depth = reals[SLOT(5, 1)];
  const real dt = reals[SLOT(5, 2)];
  const real faces_out = reals[SLOT(5, 3)];
  const int first_entry = ints[SLOT(5, 4)];
  const real keep = reals[SLOT(5, 5)];
  const real weight = reals[SLOT(5, 6)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv reach_1 = dt*latitudes_1;
    realv passing_1 = AT(passing, 0, 0, first_entry + y);
    realv chosen_6 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
    ALONG_ROW
    {
      realv faces_x_1 = LOAD(faces_x, 1, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 0, y, x - 1);
      realv shallower_1 = smaller(state_1, state_2);
      realv tracer_1 = LOAD(tracer, 0, y, x - 1);
      realv tracer_2 = LOAD(tracer, 0, y, x);
      realv chosen_1 = choose(shallower_1 > dry_depth, -tracer_1 + tracer_2, REAL(0.0));
      realv downwind_1 = REAL(0.75)*magnitude(chosen_1);
      realv state_3 = LOAD(state, 0, y, x + 1);
      realv shallower_2 = smaller(state_3, state_1);
      realv tracer_3 = LOAD(tracer, 0, y, x + 1);
      realv chosen_2 = choose(shallower_2 > dry_depth, -tracer_2 + tracer_3, REAL(0.0));
      realv chosen_3 = choose(faces_x_1 > REAL(0.0), state_2, state_1);
      realv courant_1 = REAL(0.5)*reach_1*magnitude(faces_x_1)/larger(chosen_3, dry_depth);
      realv room_1 = larger(REAL(0.0), -REAL(1.0) + REAL(1.0)/larger(REAL(1e-20), courant_1*faces_out));
      realv upwind_1 = room_1*magnitude(chosen_2);
      realv most_1 = smaller(downwind_1, upwind_1);
      realv share_1 = larger(REAL(0.0), REAL(1.0) - ahead*courant_1);
      realv high_1 = larger(chosen_2, chosen_1);
      realv least_1 = smaller(REAL(0.0), high_1);
      realv across_1 = chosen_1 + chosen_2;
      realv held_1 = larger(least_1, REAL(0.25)*across_1);
      realv low_1 = smaller(chosen_2, chosen_1);
      realv most_2 = larger(REAL(0.0), low_1);
      realv slope_1 = smaller(held_1, most_2);
      realv held_2 = smaller(most_1, share_1*slope_1);
      realv state_4 = LOAD(state, 0, y, x - 2);
      realv shallower_3 = smaller(state_2, state_4);
      realv tracer_4 = LOAD(tracer, 0, y, x - 2);
      realv chosen_4 = choose(shallower_3 > dry_depth, tracer_1 - tracer_4, REAL(0.0));
      realv upwind_2 = room_1*magnitude(chosen_4);
      realv most_3 = smaller(downwind_1, upwind_2);
      realv high_2 = larger(chosen_4, chosen_1);
      realv least_2 = smaller(REAL(0.0), high_2);
      realv across_2 = chosen_1 + chosen_4;
      realv held_3 = larger(least_2, REAL(0.25)*across_2);
      realv low_2 = smaller(chosen_4, chosen_1);
      realv most_4 = larger(REAL(0.0), low_2);
      realv slope_2 = smaller(held_3, most_4);
      realv held_4 = smaller(most_3, share_1*slope_2);
      realv chosen_5 = choose(faces_x_1 > REAL(0.0), tracer_1 + larger(held_4, -most_3), tracer_2 - larger(held_2, -most_1));
      realv new_1 = REAL(0.5)*chosen_5*faces_x_1*weight + chosen_6;
      STORE(passing, 0, 0, first_entry + y, new_1);
    }
  }
}
