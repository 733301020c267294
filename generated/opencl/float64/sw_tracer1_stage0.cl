/* Carry a tracer with a stage's discharges.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_tracer1_stage0(CONTROL, __global real *faces_x, __global real *faces_y, __global real *latitudes, __global real *state, __global real *tracer, __global real *tracer_result)
#endif
{
  ENTER;
  FIELD(faces_x, 0);
  FIELD(faces_y, 1);
  FIELD(latitudes, 2);
  FIELD(state, 3);
  FIELD(tracer, 4);
  FIELD(tracer_result, 5);
  const real dt = reals[SLOT(6, 0)];
  const real per_dy = reals[SLOT(6, 1)];
  EACH_ROW
  {
    realv latitudes_1 = AT(latitudes, 0, y, 0);
    realv reach_1 = dt*latitudes_1;
    realv latitudes_2 = AT(latitudes, 2, y, 0);
    realv reach_2 = dt*latitudes_2*per_dy;
    realv latitudes_3 = AT(latitudes, 1, y, 0);
    realv reach_3 = dt*latitudes_3*per_dy;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x + 1);
      realv faces_x_1 = LOAD(faces_x, 1, y, x + 1);
      realv entering_1 = -REAL(0.5)*faces_x_1*reach_1;
      realv present_1 = larger(state_1, entering_1);
      realv tracer_1 = LOAD(tracer, 0, y, x + 1);
      realv chosen_1 = choose(present_1 > REAL(0.0), tracer_1, -REAL(1e+30));
      realv state_2 = LOAD(state, 0, y + 1, x);
      realv faces_y_1 = LOAD(faces_y, 1, y + 1, x);
      realv entering_2 = -REAL(0.5)*faces_y_1*reach_2;
      realv present_2 = larger(state_2, entering_2);
      realv tracer_2 = LOAD(tracer, 0, y + 1, x);
      realv chosen_2 = choose(present_2 > REAL(0.0), tracer_2, -REAL(1e+30));
      realv state_3 = LOAD(state, 0, y - 1, x);
      realv faces_y_2 = LOAD(faces_y, 1, y, x);
      realv entering_3 = REAL(0.5)*faces_y_2*reach_3;
      realv present_3 = larger(state_3, entering_3);
      realv tracer_3 = LOAD(tracer, 0, y - 1, x);
      realv chosen_3 = choose(present_3 > REAL(0.0), tracer_3, -REAL(1e+30));
      realv state_4 = LOAD(state, 0, y, x);
      realv tracer_4 = LOAD(tracer, 0, y, x);
      realv chosen_4 = choose(state_4 > REAL(0.0), tracer_4, REAL(0.0));
      realv chosen_5 = choose(state_4 > REAL(0.0), chosen_4, -REAL(1e+30));
      realv state_5 = LOAD(state, 0, y, x - 1);
      realv faces_x_2 = LOAD(faces_x, 1, y, x);
      realv entering_4 = REAL(0.5)*faces_x_2*reach_1;
      realv present_4 = larger(state_5, entering_4);
      realv tracer_5 = LOAD(tracer, 0, y, x - 1);
      realv chosen_6 = choose(present_4 > REAL(0.0), tracer_5, -REAL(1e+30));
      realv high_1 = larger(larger(larger(larger(chosen_1, chosen_2), chosen_3), chosen_5), chosen_6);
      realv chosen_7 = choose(present_1 > REAL(0.0), tracer_1, REAL(1e+30));
      realv chosen_8 = choose(state_4 > REAL(0.0), chosen_4, REAL(1e+30));
      realv chosen_9 = choose(present_2 > REAL(0.0), tracer_2, REAL(1e+30));
      realv chosen_10 = choose(present_4 > REAL(0.0), tracer_5, REAL(1e+30));
      realv chosen_11 = choose(present_3 > REAL(0.0), tracer_3, REAL(1e+30));
      realv low_1 = smaller(smaller(smaller(smaller(chosen_7, chosen_8), chosen_9), chosen_10), chosen_11);
      realv depth_1 = entering_4 + state_4;
      realv depth_2 = depth_1 + entering_1;
      realv depth_3 = depth_2 + entering_3;
      realv depth_4 = depth_3 + entering_2;
      realv depth_5 = larger(REAL(0.0), depth_4);
      realv chosen_12 = choose(faces_y_1 > REAL(0.0), tracer_4, tracer_2);
      realv gap_1 = chosen_12 - chosen_4;
      realv chosen_13 = choose(faces_y_2 > REAL(0.0), tracer_3, tracer_4);
      realv gap_2 = chosen_13 - chosen_4;
      realv chosen_14 = choose(faces_x_1 > REAL(0.0), tracer_4, tracer_1);
      realv gap_3 = chosen_14 - chosen_4;
      realv chosen_15 = choose(faces_x_2 > REAL(0.0), tracer_5, tracer_4);
      realv gap_4 = chosen_15 - chosen_4;
      realv tracer_6 = LOAD(tracer, 1, y, x);
      realv excess_1 = entering_4*gap_4 + tracer_6;
      realv excess_2 = entering_1*gap_3 + excess_1;
      realv excess_3 = entering_3*gap_2 + excess_2;
      realv excess_4 = entering_2*gap_1 + excess_3;
      realv held_1 = smaller(high_1, chosen_4 + excess_4/larger(REAL(1e-20), depth_5));
      realv chosen_16 = choose(high_1 >= low_1, larger(held_1, low_1), REAL(0.0));
      realv released_1 = chosen_16 - chosen_4;
      realv residue_1 = -depth_5*released_1 + excess_4;
      STORE(tracer_result, 0, y, x, chosen_16);
      STORE(tracer_result, 1, y, x, residue_1);
    }
  }
}
