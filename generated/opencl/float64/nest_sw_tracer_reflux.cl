/* Correct the tracer in the cells outside.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_tracer_reflux(CONTROL, __global real *areas, __global real *crossed, __global real *earlier, __global real *earlier_tracer, __global int *edge, __global real *owed, __global real *state, __global real *taken, __global real *tracer, __global real *tracer_crossed, __global real *tracer_taken, __global real *unpaid)
#endif
{
  ENTER;
  FIELD(areas, 0);
  FIELD(crossed, 1);
  FIELD(earlier, 2);
  FIELD(earlier_tracer, 3);
  FIELD(edge, 4);
  FIELD(owed, 5);
  FIELD(state, 6);
  FIELD(taken, 7);
  FIELD(tracer, 8);
  FIELD(tracer_crossed, 9);
  FIELD(tracer_taken, 10);
  FIELD(unpaid, 11);
  const int first_entry = ints[SLOT(12, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int edge_1 = LOAD(edge, 0, 0, x);
      int edge_2 = LOAD(edge, 1, 0, x);
      realv tracer_1 = AT(tracer, 0, edge_1, edge_2);
      int edge_3 = LOAD(edge, 4, 0, x);
      realv state_1 = AT(state, 0, edge_1, edge_2);
      realv chosen_1 = choose(state_1 > REAL(0.0), tracer_1, -REAL(1e+30));
      realv earlier_1 = AT(earlier, 0, edge_1, edge_2 - 1);
      realv earlier_tracer_1 = AT(earlier_tracer, 0, edge_1, edge_2 - 1);
      realv chosen_2 = choose(earlier_1 > REAL(0.0), earlier_tracer_1, -REAL(1e+30));
      realv earlier_2 = AT(earlier, 0, edge_1 + 1, edge_2);
      realv earlier_tracer_2 = AT(earlier_tracer, 0, edge_1 + 1, edge_2);
      realv chosen_3 = choose(earlier_2 > REAL(0.0), earlier_tracer_2, -REAL(1e+30));
      realv earlier_3 = AT(earlier, 0, edge_1, edge_2 + 1);
      realv earlier_tracer_3 = AT(earlier_tracer, 0, edge_1, edge_2 + 1);
      realv chosen_4 = choose(earlier_3 > REAL(0.0), earlier_tracer_3, -REAL(1e+30));
      realv earlier_4 = AT(earlier, 0, edge_1 - 1, edge_2);
      realv earlier_tracer_4 = AT(earlier_tracer, 0, edge_1 - 1, edge_2);
      realv chosen_5 = choose(earlier_4 > REAL(0.0), earlier_tracer_4, -REAL(1e+30));
      realv earlier_5 = AT(earlier, 0, edge_1, edge_2);
      realv earlier_tracer_5 = AT(earlier_tracer, 0, edge_1, edge_2);
      realv chosen_6 = choose(earlier_5 > REAL(0.0), earlier_tracer_5, -REAL(1e+30));
      realv high_1 = larger(larger(larger(larger(larger(chosen_1, chosen_2), chosen_3), chosen_4), chosen_5), chosen_6);
      realv chosen_7 = choose(earlier_1 > REAL(0.0), earlier_tracer_1, REAL(1e+30));
      realv chosen_8 = choose(state_1 > REAL(0.0), tracer_1, REAL(1e+30));
      realv chosen_9 = choose(earlier_2 > REAL(0.0), earlier_tracer_2, REAL(1e+30));
      realv chosen_10 = choose(earlier_3 > REAL(0.0), earlier_tracer_3, REAL(1e+30));
      realv chosen_11 = choose(earlier_5 > REAL(0.0), earlier_tracer_5, REAL(1e+30));
      realv chosen_12 = choose(earlier_4 > REAL(0.0), earlier_tracer_4, REAL(1e+30));
      realv low_1 = smaller(smaller(smaller(smaller(smaller(chosen_7, chosen_8), chosen_9), chosen_10), chosen_11), chosen_12);
      realv areas_1 = AT(areas, 0, 0, edge_1);
      realv owed_1 = LOAD(owed, 0, 0, x);
      realv taken_1 = LOAD(taken, 0, 0, first_entry + x);
      realv crossed_1 = LOAD(crossed, 0, 0, first_entry + x);
      realv crossed_2 = LOAD(crossed, 1, 0, first_entry + x);
      realv unmatched_1 = crossed_1 + crossed_2 - taken_1;
      realv due_1 = owed_1 + unmatched_1;
      realv gained_1 = larger(-state_1, due_1/areas_1);
      realv depth_1 = gained_1 + state_1;
      realv tracer_2 = AT(tracer, 1, edge_1, edge_2);
      realv tracer_taken_1 = LOAD(tracer_taken, 0, 0, first_entry + x);
      realv tracer_crossed_1 = LOAD(tracer_crossed, 0, 0, first_entry + x);
      realv tracer_crossed_2 = LOAD(tracer_crossed, 1, 0, first_entry + x);
      realv unmatched_2 = tracer_crossed_1 + tracer_crossed_2 - tracer_taken_1;
      realv due_2 = unmatched_2/areas_1;
      realv excess_1 = due_2 - gained_1*tracer_1 + tracer_2;
      realv held_1 = smaller(high_1, excess_1/larger(REAL(1e-20), depth_1) + tracer_1);
      realv chosen_13 = choose(high_1 >= low_1, larger(held_1, low_1), REAL(0.0));
      realv chosen_14 = choose(edge_3 < 0, chosen_13, tracer_1);
      realv chosen_15 = choose(edge_3 < 0, REAL(0.0), tracer_2);
      int edge_4 = LOAD(edge, 2, 0, x);
      realv areas_2 = AT(areas, 0, 0, edge_4);
      realv chosen_16 = choose(taken_1 > REAL(0.0), tracer_taken_1, REAL(0.0));
      realv taken_2 = AT(taken, 0, 0, ilarger(0, edge_3));
      realv tracer_taken_2 = AT(tracer_taken, 0, 0, ilarger(0, edge_3));
      realv chosen_17 = choose(taken_2 < REAL(0.0), tracer_taken_2, REAL(0.0));
      realv released_1 = chosen_13 - tracer_1;
      realv residue_1 = -depth_1*released_1 + excess_1;
      realv chosen_18 = choose(edge_3 < 0, areas_1*residue_1, -chosen_16 - chosen_17);
      realv new_1 = chosen_18/areas_2;
      STORE(tracer, 0, edge_1, edge_2, chosen_14);
      STORE(tracer, 1, edge_1, edge_2, chosen_15);
      STORE(unpaid, 0, 0, x, new_1);
      STORE(unpaid, 1, 0, x, low_1);
      STORE(unpaid, 2, 0, x, high_1);
    }
  }
}
