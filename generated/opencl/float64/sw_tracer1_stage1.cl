/* Carry a tracer with a stage's discharges.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_tracer1_stage1(CONTROL, __global real *base0, __global real *faces_x, __global real *faces_y, __global real *latitudes, __global real *state, __global real *tracer, __global real *tracer_base0, __global real *tracer_result)
#endif
{
  ENTER;
  FIELD(base0, 0);
  FIELD(faces_x, 1);
  FIELD(faces_y, 2);
  FIELD(latitudes, 3);
  FIELD(state, 4);
  FIELD(tracer, 5);
  FIELD(tracer_base0, 6);
  FIELD(tracer_result, 7);
  const real dt = reals[SLOT(8, 0)];
  const real per_dy = reals[SLOT(8, 1)];
  const real weight0 = reals[SLOT(8, 2)];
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
      realv base0_1 = LOAD(base0, 0, y, x);
      realv tracer_base0_1 = LOAD(tracer_base0, 0, y, x);
      realv chosen_3 = choose(base0_1 > REAL(0.0), tracer_base0_1, -REAL(1e+30));
      realv state_3 = LOAD(state, 0, y - 1, x);
      realv faces_y_2 = LOAD(faces_y, 1, y, x);
      realv entering_3 = REAL(0.5)*faces_y_2*reach_3;
      realv present_3 = larger(state_3, entering_3);
      realv tracer_3 = LOAD(tracer, 0, y - 1, x);
      realv chosen_4 = choose(present_3 > REAL(0.0), tracer_3, -REAL(1e+30));
      realv state_4 = LOAD(state, 0, y, x);
      realv tracer_4 = LOAD(tracer, 0, y, x);
      realv chosen_5 = choose(state_4 > REAL(0.0), tracer_4, REAL(0.0));
      realv chosen_6 = choose(state_4 > REAL(0.0), chosen_5, -REAL(1e+30));
      realv state_5 = LOAD(state, 0, y, x - 1);
      realv faces_x_2 = LOAD(faces_x, 1, y, x);
      realv entering_4 = REAL(0.5)*faces_x_2*reach_1;
      realv present_4 = larger(state_5, entering_4);
      realv tracer_5 = LOAD(tracer, 0, y, x - 1);
      realv chosen_7 = choose(present_4 > REAL(0.0), tracer_5, -REAL(1e+30));
      realv high_1 = larger(larger(larger(larger(larger(chosen_1, chosen_2), chosen_3), chosen_4), chosen_6), chosen_7);
      realv chosen_8 = choose(base0_1 > REAL(0.0), tracer_base0_1, REAL(1e+30));
      realv chosen_9 = choose(present_1 > REAL(0.0), tracer_1, REAL(1e+30));
      realv chosen_10 = choose(state_4 > REAL(0.0), chosen_5, REAL(1e+30));
      realv chosen_11 = choose(present_2 > REAL(0.0), tracer_2, REAL(1e+30));
      realv chosen_12 = choose(present_4 > REAL(0.0), tracer_5, REAL(1e+30));
      realv chosen_13 = choose(present_3 > REAL(0.0), tracer_3, REAL(1e+30));
      realv low_1 = smaller(smaller(smaller(smaller(smaller(chosen_8, chosen_9), chosen_10), chosen_11), chosen_12), chosen_13);
      realv depth_1 = entering_4 + state_4;
      realv depth_2 = depth_1 + entering_1;
      realv depth_3 = depth_2 + entering_3;
      realv depth_4 = depth_3 + entering_2;
      realv gap_1 = base0_1 - depth_4;
      realv blended_1 = depth_4 + gap_1*weight0;
      realv depth_5 = larger(REAL(0.0), blended_1);
      realv chosen_14 = choose(faces_y_1 > REAL(0.0), tracer_4, tracer_2);
      realv gap_2 = chosen_14 - chosen_5;
      realv chosen_15 = choose(faces_y_2 > REAL(0.0), tracer_3, tracer_4);
      realv gap_3 = chosen_15 - chosen_5;
      realv chosen_16 = choose(faces_x_1 > REAL(0.0), tracer_4, tracer_1);
      realv gap_4 = chosen_16 - chosen_5;
      realv chosen_17 = choose(faces_x_2 > REAL(0.0), tracer_5, tracer_4);
      realv gap_5 = chosen_17 - chosen_5;
      realv tracer_6 = LOAD(tracer, 1, y, x);
      realv excess_1 = entering_4*gap_5 + tracer_6;
      realv excess_2 = entering_1*gap_4 + excess_1;
      realv excess_3 = entering_3*gap_3 + excess_2;
      realv excess_4 = entering_2*gap_2 + excess_3;
      realv gap_6 = -chosen_5 + tracer_base0_1;
      realv tracer_base0_2 = LOAD(tracer_base0, 1, y, x);
      realv excess_5 = base0_1*gap_6 + tracer_base0_2;
      realv gap_7 = -excess_4 + excess_5;
      realv excess_6 = excess_4 + gap_7*weight0;
      realv held_1 = smaller(high_1, chosen_5 + excess_6/larger(REAL(1e-20), depth_5));
      realv chosen_18 = choose(high_1 >= low_1, larger(held_1, low_1), REAL(0.0));
      realv released_1 = chosen_18 - chosen_5;
      realv residue_1 = -depth_5*released_1 + excess_6;
      STORE(tracer_result, 0, y, x, chosen_18);
      STORE(tracer_result, 1, y, x, residue_1);
    }
  }
}
