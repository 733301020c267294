/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_tracer2_crossing_y(CONTROL, __global real *latitudes, __global real *outflows, __global real *passing, __global real *rest_depth, __global real *state, __global real *tracer)
#endif
{
  ENTER;
  FIELD(latitudes, 0);
  FIELD(outflows, 1);
  FIELD(passing, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  FIELD(tracer, 5);
  const real ahead = reals[SLOT(6, 0)];
  const real dry_depth = reals[SLOT(6, 1)];
  const real dt = reals[SLOT(6, 2)];
  const real faces_out = reals[SLOT(6, 3)];
  const int first_entry = ints[SLOT(6, 4)];
  const real keep = reals[SLOT(6, 5)];
  const real per_dy = reals[SLOT(6, 6)];
  const real weight = reals[SLOT(6, 7)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 1, y, 0);
    realv reach_1 = dt*latitudes_1*per_dy;
    realv latitudes_2 = AT(latitudes, 0, y, 0);
    realv reach_2 = dt*latitudes_2;
    realv latitudes_3 = AT(latitudes, 0, y - 1, 0);
    realv reach_3 = dt*latitudes_3;
    ALONG_ROW
    {
      realv rest_depth_1 = LOAD(rest_depth, 0, y - 1, x);
      realv state_1 = LOAD(state, 0, y - 1, x);
      realv h_1 = rest_depth_1 + state_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x);
      realv state_2 = LOAD(state, 0, y, x);
      realv h_2 = rest_depth_2 + state_2;
      realv shallower_1 = smaller(h_1, h_2);
      realv tracer_1 = LOAD(tracer, 0, y - 1, x);
      realv tracer_2 = LOAD(tracer, 0, y, x);
      realv chosen_1 = choose(shallower_1 > dry_depth, -tracer_1 + tracer_2, REAL(0.0));
      realv downwind_1 = REAL(0.75)*magnitude(chosen_1);
      realv rest_depth_3 = LOAD(rest_depth, 0, y + 1, x);
      realv state_3 = LOAD(state, 0, y + 1, x);
      realv h_3 = rest_depth_3 + state_3;
      realv shallower_2 = smaller(h_3, h_2);
      realv tracer_3 = LOAD(tracer, 0, y + 1, x);
      realv chosen_2 = choose(shallower_2 > dry_depth, -tracer_2 + tracer_3, REAL(0.0));
      realv outflows_1 = LOAD(outflows, 2, y, x);
      realv outflows_2 = LOAD(outflows, 3, y - 1, x);
      realv q_1 = -outflows_1 + outflows_2;
      realv chosen_3 = choose(q_1 > REAL(0.0), h_1, h_2);
      realv courant_1 = reach_1*magnitude(q_1)/larger(chosen_3, dry_depth);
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
      realv outflows_3 = LOAD(outflows, 0, y, x);
      realv outflows_4 = LOAD(outflows, 1, y, x - 1);
      realv q_2 = -outflows_3 + outflows_4;
      realv entering_1 = larger(REAL(0.0), q_2*reach_2);
      realv outflows_5 = LOAD(outflows, 0, y, x + 1);
      realv outflows_6 = LOAD(outflows, 1, y, x);
      realv q_3 = -outflows_5 + outflows_6;
      realv entering_2 = larger(REAL(0.0), -q_3*reach_2);
      realv depth_1 = larger(h_2, entering_1 + entering_2);
      realv tracer_4 = LOAD(tracer, 0, y, x - 1);
      realv gap_1 = -tracer_2 + tracer_4;
      realv tracer_5 = LOAD(tracer, 0, y, x + 1);
      realv gap_2 = -tracer_2 + tracer_5;
      realv flanks_1 = REAL(0.5)*ahead*(entering_1*gap_1 + entering_2*gap_2)/larger(REAL(1e-20), depth_1);
      realv own_1 = flanks_1 + tracer_2;
      realv rest_depth_4 = LOAD(rest_depth, 0, y - 2, x);
      realv state_4 = LOAD(state, 0, y - 2, x);
      realv h_4 = rest_depth_4 + state_4;
      realv shallower_3 = smaller(h_1, h_4);
      realv tracer_6 = LOAD(tracer, 0, y - 2, x);
      realv chosen_4 = choose(shallower_3 > dry_depth, tracer_1 - tracer_6, REAL(0.0));
      realv upwind_2 = room_1*magnitude(chosen_4);
      realv most_3 = smaller(downwind_1, upwind_2);
      realv high_2 = larger(chosen_1, chosen_4);
      realv least_2 = smaller(REAL(0.0), high_2);
      realv across_2 = chosen_1 + chosen_4;
      realv held_3 = larger(least_2, REAL(0.25)*across_2);
      realv low_2 = smaller(chosen_1, chosen_4);
      realv most_4 = larger(REAL(0.0), low_2);
      realv slope_2 = smaller(held_3, most_4);
      realv held_4 = smaller(most_3, share_1*slope_2);
      realv outflows_7 = LOAD(outflows, 0, y - 1, x);
      realv outflows_8 = LOAD(outflows, 1, y - 1, x - 1);
      realv q_4 = -outflows_7 + outflows_8;
      realv entering_3 = larger(REAL(0.0), q_4*reach_3);
      realv outflows_9 = LOAD(outflows, 0, y - 1, x + 1);
      realv outflows_10 = LOAD(outflows, 1, y - 1, x);
      realv q_5 = outflows_10 - outflows_9;
      realv entering_4 = larger(REAL(0.0), -q_5*reach_3);
      realv depth_2 = larger(h_1, entering_3 + entering_4);
      realv tracer_7 = LOAD(tracer, 0, y - 1, x - 1);
      realv gap_3 = -tracer_1 + tracer_7;
      realv tracer_8 = LOAD(tracer, 0, y - 1, x + 1);
      realv gap_4 = -tracer_1 + tracer_8;
      realv flanks_2 = REAL(0.5)*ahead*(entering_3*gap_3 + entering_4*gap_4)/larger(REAL(1e-20), depth_2);
      realv own_2 = flanks_2 + tracer_1;
      realv chosen_5 = choose(q_1 > REAL(0.0), own_2 + larger(held_4, -most_3), own_1 - larger(held_2, -most_1));
      realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      realv chosen_6 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = chosen_5*q_1*weight + chosen_6;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
