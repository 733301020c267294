/* Carry a tracer with a stage's discharges.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_tracer1_stage0_beside_linear(CONTROL, __global real *advecting, __global real *latitudes, __global real *outflows, __global real *rest_depth, __global real *risen, __global real *state, __global real *still, __global real *tracer, __global real *tracer_result)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(latitudes, 1);
  FIELD(outflows, 2);
  FIELD(rest_depth, 3);
  FIELD(risen, 4);
  FIELD(state, 5);
  FIELD(still, 6);
  FIELD(tracer, 7);
  FIELD(tracer_result, 8);
  const real dt = reals[SLOT(9, 0)];
  const real per_dy = reals[SLOT(9, 1)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv reach_1 = dt*latitudes_1;
    realv latitudes_2 = AT(latitudes, 1, y, 0);
    realv reach_2 = dt*latitudes_2*per_dy;
    realv latitudes_3 = AT(latitudes, 2, y, 0);
    realv reach_3 = dt*latitudes_3*per_dy;
    ALONG_ROW
    {
      realv outflows_1 = LOAD(outflows, 0, y, x + 1);
      realv outflows_2 = LOAD(outflows, 1, y, x);
      realv q_1 = -outflows_1 + outflows_2;
      realv still_1 = LOAD(still, 1, y, x + 1);
      realv risen_1 = LOAD(risen, 0, y, x + 1);
      realv advecting_1 = LOAD(advecting, 0, y, x + 1);
      realv risen_2 = LOAD(risen, 0, y, x);
      realv chosen_1 = choose(advecting_1 > REAL(0.0), risen_2, risen_1);
      realv q_2 = advecting_1*(chosen_1 + still_1);
      realv chosen_2 = choose(still_1 >= REAL(0.0), q_2, q_1);
      realv entering_1 = -chosen_2*reach_1;
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x + 1);
      realv state_1 = LOAD(state, 0, y, x + 1);
      realv h_1 = rest_depth_1 + state_1;
      realv present_1 = larger(entering_1, h_1);
      realv tracer_1 = LOAD(tracer, 0, y, x + 1);
      realv chosen_3 = choose(present_1 > REAL(0.0), tracer_1, -REAL(1e+30));
      realv outflows_3 = LOAD(outflows, 2, y, x);
      realv outflows_4 = LOAD(outflows, 3, y - 1, x);
      realv q_3 = -outflows_3 + outflows_4;
      realv still_2 = LOAD(still, 2, y, x);
      realv advecting_2 = LOAD(advecting, 1, y, x);
      realv risen_3 = LOAD(risen, 0, y - 1, x);
      realv chosen_4 = choose(advecting_2 > REAL(0.0), risen_3, risen_2);
      realv q_4 = advecting_2*(chosen_4 + still_2);
      realv chosen_5 = choose(still_2 >= REAL(0.0), q_4, q_3);
      realv entering_2 = chosen_5*reach_2;
      realv rest_depth_2 = LOAD(rest_depth, 0, y - 1, x);
      realv state_2 = LOAD(state, 0, y - 1, x);
      realv h_2 = rest_depth_2 + state_2;
      realv present_2 = larger(entering_2, h_2);
      realv tracer_2 = LOAD(tracer, 0, y - 1, x);
      realv chosen_6 = choose(present_2 > REAL(0.0), tracer_2, -REAL(1e+30));
      realv outflows_5 = LOAD(outflows, 0, y, x);
      realv outflows_6 = LOAD(outflows, 1, y, x - 1);
      realv q_5 = -outflows_5 + outflows_6;
      realv still_3 = LOAD(still, 1, y, x);
      realv advecting_3 = LOAD(advecting, 0, y, x);
      realv risen_4 = LOAD(risen, 0, y, x - 1);
      realv chosen_7 = choose(advecting_3 > REAL(0.0), risen_4, risen_2);
      realv q_6 = advecting_3*(chosen_7 + still_3);
      realv chosen_8 = choose(still_3 >= REAL(0.0), q_6, q_5);
      realv entering_3 = chosen_8*reach_1;
      realv rest_depth_3 = LOAD(rest_depth, 0, y, x - 1);
      realv state_3 = LOAD(state, 0, y, x - 1);
      realv h_3 = rest_depth_3 + state_3;
      realv present_3 = larger(entering_3, h_3);
      realv tracer_3 = LOAD(tracer, 0, y, x - 1);
      realv chosen_9 = choose(present_3 > REAL(0.0), tracer_3, -REAL(1e+30));
      realv outflows_7 = LOAD(outflows, 2, y + 1, x);
      realv outflows_8 = LOAD(outflows, 3, y, x);
      realv q_7 = -outflows_7 + outflows_8;
      realv still_4 = LOAD(still, 2, y + 1, x);
      realv risen_5 = LOAD(risen, 0, y + 1, x);
      realv advecting_4 = LOAD(advecting, 1, y + 1, x);
      realv chosen_10 = choose(advecting_4 > REAL(0.0), risen_2, risen_5);
      realv q_8 = advecting_4*(chosen_10 + still_4);
      realv chosen_11 = choose(still_4 >= REAL(0.0), q_8, q_7);
      realv entering_4 = -chosen_11*reach_3;
      realv rest_depth_4 = LOAD(rest_depth, 0, y + 1, x);
      realv state_4 = LOAD(state, 0, y + 1, x);
      realv h_4 = rest_depth_4 + state_4;
      realv present_4 = larger(entering_4, h_4);
      realv tracer_4 = LOAD(tracer, 0, y + 1, x);
      realv chosen_12 = choose(present_4 > REAL(0.0), tracer_4, -REAL(1e+30));
      realv rest_depth_5 = LOAD(rest_depth, 0, y, x);
      realv state_5 = LOAD(state, 0, y, x);
      realv h_5 = rest_depth_5 + state_5;
      realv tracer_5 = LOAD(tracer, 0, y, x);
      realv chosen_13 = choose(h_5 > REAL(0.0), tracer_5, REAL(0.0));
      realv chosen_14 = choose(h_5 > REAL(0.0), chosen_13, -REAL(1e+30));
      realv high_1 = larger(larger(larger(larger(chosen_3, chosen_6), chosen_9), chosen_12), chosen_14);
      realv chosen_15 = choose(present_1 > REAL(0.0), tracer_1, REAL(1e+30));
      realv chosen_16 = choose(present_3 > REAL(0.0), tracer_3, REAL(1e+30));
      realv chosen_17 = choose(h_5 > REAL(0.0), chosen_13, REAL(1e+30));
      realv chosen_18 = choose(present_2 > REAL(0.0), tracer_2, REAL(1e+30));
      realv chosen_19 = choose(present_4 > REAL(0.0), tracer_4, REAL(1e+30));
      realv low_1 = smaller(smaller(smaller(smaller(chosen_15, chosen_16), chosen_17), chosen_18), chosen_19);
      realv depth_1 = entering_3 + h_5;
      realv depth_2 = depth_1 + entering_1;
      realv depth_3 = depth_2 + entering_2;
      realv depth_4 = depth_3 + entering_4;
      realv depth_5 = larger(REAL(0.0), depth_4);
      realv chosen_20 = choose(chosen_11 > REAL(0.0), tracer_5, tracer_4);
      realv gap_1 = -chosen_13 + chosen_20;
      realv chosen_21 = choose(chosen_5 > REAL(0.0), tracer_2, tracer_5);
      realv gap_2 = -chosen_13 + chosen_21;
      realv chosen_22 = choose(chosen_2 > REAL(0.0), tracer_5, tracer_1);
      realv gap_3 = -chosen_13 + chosen_22;
      realv chosen_23 = choose(chosen_8 > REAL(0.0), tracer_3, tracer_5);
      realv gap_4 = -chosen_13 + chosen_23;
      realv tracer_6 = LOAD(tracer, 1, y, x);
      realv excess_1 = entering_3*gap_4 + tracer_6;
      realv excess_2 = entering_1*gap_3 + excess_1;
      realv excess_3 = entering_2*gap_2 + excess_2;
      realv excess_4 = entering_4*gap_1 + excess_3;
      realv held_1 = smaller(high_1, chosen_13 + excess_4/larger(REAL(1e-20), depth_5));
      realv chosen_24 = choose(high_1 >= low_1, larger(held_1, low_1), REAL(0.0));
      realv released_1 = -chosen_13 + chosen_24;
      realv residue_1 = -depth_5*released_1 + excess_4;
      STORE(tracer_result, 0, y, x, chosen_24);
      STORE(tracer_result, 1, y, x, residue_1);
    }
  }
}
