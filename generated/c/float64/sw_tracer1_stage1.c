/* Carry a tracer with a stage's discharges.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_tracer1_stage1)
{
  FIELD(real, base0, 0);
  FIELD(real, faces_x, 1);
  FIELD(real, faces_y, 2);
  FIELD(real, latitudes, 3);
  FIELD(real, state, 4);
  FIELD(real, tracer, 5);
  FIELD(real, tracer_base0, 6);
  FIELD(real, tracer_result, 7);
  const real dt = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  const real weight0 = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real reach_1 = dt*latitudes_1;
    real latitudes_2 = latitudes[2][y][0];
    real reach_2 = dt*latitudes_2*per_dy;
    real latitudes_3 = latitudes[1][y][0];
    real reach_3 = dt*latitudes_3*per_dy;
    ROW(state_row0, state[0][y][x_0]);
    ROW(faces_x_row0, faces_x[1][y][x_0]);
    ROW(tracer_row0, tracer[0][y][x_0]);
    ROW(state_row1, state[0][y + 1][x_0]);
    ROW(faces_y_row0, faces_y[1][y + 1][x_0]);
    ROW(tracer_row1, tracer[0][y + 1][x_0]);
    ROW(base0_row0, base0[0][y][x_0]);
    ROW(tracer_base0_row0, tracer_base0[0][y][x_0]);
    ROW(state_row2, state[0][y - 1][x_0]);
    ROW(faces_y_row1, faces_y[1][y][x_0]);
    ROW(tracer_row2, tracer[0][y - 1][x_0]);
    ROW(tracer_row3, tracer[1][y][x_0]);
    ROW(tracer_base0_row1, tracer_base0[1][y][x_0]);
    ROW(tracer_result_row0, tracer_result[0][y][x_0]);
    ROW(tracer_result_row1, tracer_result[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x + 1];
      real faces_x_1 = faces_x_row0[x + 1];
      real entering_1 = -REAL(0.5)*faces_x_1*reach_1;
      real present_1 = larger(state_1,entering_1);
      real tracer_1 = tracer_row0[x + 1];
      real chosen_1 = choose(present_1 > REAL(0.0),tracer_1,-REAL(1e+30));
      real state_2 = state_row1[x];
      real faces_y_1 = faces_y_row0[x];
      real entering_2 = -REAL(0.5)*faces_y_1*reach_2;
      real present_2 = larger(state_2,entering_2);
      real tracer_2 = tracer_row1[x];
      real chosen_2 = choose(present_2 > REAL(0.0),tracer_2,-REAL(1e+30));
      real base0_1 = base0_row0[x];
      real tracer_base0_1 = tracer_base0_row0[x];
      real chosen_3 = choose(base0_1 > REAL(0.0),tracer_base0_1,-REAL(1e+30));
      real state_3 = state_row2[x];
      real faces_y_2 = faces_y_row1[x];
      real entering_3 = REAL(0.5)*faces_y_2*reach_3;
      real present_3 = larger(state_3,entering_3);
      real tracer_3 = tracer_row2[x];
      real chosen_4 = choose(present_3 > REAL(0.0),tracer_3,-REAL(1e+30));
      real state_4 = state_row0[x];
      real tracer_4 = tracer_row0[x];
      real chosen_5 = choose(state_4 > REAL(0.0),tracer_4,REAL(0.0));
      real chosen_6 = choose(state_4 > REAL(0.0),chosen_5,-REAL(1e+30));
      real state_5 = state_row0[x - 1];
      real faces_x_2 = faces_x_row0[x];
      real entering_4 = REAL(0.5)*faces_x_2*reach_1;
      real present_4 = larger(state_5,entering_4);
      real tracer_5 = tracer_row0[x - 1];
      real chosen_7 = choose(present_4 > REAL(0.0),tracer_5,-REAL(1e+30));
      real high_1 = larger(larger(larger(larger(larger(chosen_1,chosen_2),chosen_3),chosen_4),chosen_6),chosen_7);
      real chosen_8 = choose(base0_1 > REAL(0.0),tracer_base0_1,REAL(1e+30));
      real chosen_9 = choose(present_1 > REAL(0.0),tracer_1,REAL(1e+30));
      real chosen_10 = choose(state_4 > REAL(0.0),chosen_5,REAL(1e+30));
      real chosen_11 = choose(present_2 > REAL(0.0),tracer_2,REAL(1e+30));
      real chosen_12 = choose(present_4 > REAL(0.0),tracer_5,REAL(1e+30));
      real chosen_13 = choose(present_3 > REAL(0.0),tracer_3,REAL(1e+30));
      real low_1 = smaller(smaller(smaller(smaller(smaller(chosen_8,chosen_9),chosen_10),chosen_11),chosen_12),chosen_13);
      real depth_1 = entering_4 + state_4;
      real depth_2 = depth_1 + entering_1;
      real depth_3 = depth_2 + entering_3;
      real depth_4 = depth_3 + entering_2;
      real gap_1 = base0_1 - depth_4;
      real blended_1 = depth_4 + gap_1*weight0;
      real depth_5 = larger(REAL(0.0),blended_1);
      real chosen_14 = choose(faces_y_1 > REAL(0.0),tracer_4,tracer_2);
      real gap_2 = chosen_14 - chosen_5;
      real chosen_15 = choose(faces_y_2 > REAL(0.0),tracer_3,tracer_4);
      real gap_3 = chosen_15 - chosen_5;
      real chosen_16 = choose(faces_x_1 > REAL(0.0),tracer_4,tracer_1);
      real gap_4 = chosen_16 - chosen_5;
      real chosen_17 = choose(faces_x_2 > REAL(0.0),tracer_5,tracer_4);
      real gap_5 = chosen_17 - chosen_5;
      real tracer_6 = tracer_row3[x];
      real excess_1 = entering_4*gap_5 + tracer_6;
      real excess_2 = entering_1*gap_4 + excess_1;
      real excess_3 = entering_3*gap_3 + excess_2;
      real excess_4 = entering_2*gap_2 + excess_3;
      real gap_6 = -chosen_5 + tracer_base0_1;
      real tracer_base0_2 = tracer_base0_row1[x];
      real excess_5 = base0_1*gap_6 + tracer_base0_2;
      real gap_7 = -excess_4 + excess_5;
      real excess_6 = excess_4 + gap_7*weight0;
      real held_1 = smaller(high_1,chosen_5 + excess_6/larger(REAL(1e-20),depth_5));
      real chosen_18 = choose(high_1 >= low_1,larger(held_1,low_1),REAL(0.0));
      real released_1 = chosen_18 - chosen_5;
      real residue_1 = -depth_5*released_1 + excess_6;
      tracer_result_row0[x] = chosen_18;
      tracer_result_row1[x] = residue_1;
    }
  }
}
