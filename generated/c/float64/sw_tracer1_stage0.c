/* Carry a tracer with a stage's discharges.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_tracer1_stage0)
{
  FIELD(real, faces_x, 0);
  FIELD(real, faces_y, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, state, 3);
  FIELD(real, tracer, 4);
  FIELD(real, tracer_result, 5);
  const real dt = reals[slot[0]];
  const real per_dy = reals[slot[1]];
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
    ROW(state_row2, state[0][y - 1][x_0]);
    ROW(faces_y_row1, faces_y[1][y][x_0]);
    ROW(tracer_row2, tracer[0][y - 1][x_0]);
    ROW(tracer_row3, tracer[1][y][x_0]);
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
      real state_3 = state_row2[x];
      real faces_y_2 = faces_y_row1[x];
      real entering_3 = REAL(0.5)*faces_y_2*reach_3;
      real present_3 = larger(state_3,entering_3);
      real tracer_3 = tracer_row2[x];
      real chosen_3 = choose(present_3 > REAL(0.0),tracer_3,-REAL(1e+30));
      real state_4 = state_row0[x];
      real tracer_4 = tracer_row0[x];
      real chosen_4 = choose(state_4 > REAL(0.0),tracer_4,REAL(0.0));
      real chosen_5 = choose(state_4 > REAL(0.0),chosen_4,-REAL(1e+30));
      real state_5 = state_row0[x - 1];
      real faces_x_2 = faces_x_row0[x];
      real entering_4 = REAL(0.5)*faces_x_2*reach_1;
      real present_4 = larger(state_5,entering_4);
      real tracer_5 = tracer_row0[x - 1];
      real chosen_6 = choose(present_4 > REAL(0.0),tracer_5,-REAL(1e+30));
      real high_1 = larger(larger(larger(larger(chosen_1,chosen_2),chosen_3),chosen_5),chosen_6);
      real chosen_7 = choose(present_1 > REAL(0.0),tracer_1,REAL(1e+30));
      real chosen_8 = choose(state_4 > REAL(0.0),chosen_4,REAL(1e+30));
      real chosen_9 = choose(present_2 > REAL(0.0),tracer_2,REAL(1e+30));
      real chosen_10 = choose(present_4 > REAL(0.0),tracer_5,REAL(1e+30));
      real chosen_11 = choose(present_3 > REAL(0.0),tracer_3,REAL(1e+30));
      real low_1 = smaller(smaller(smaller(smaller(chosen_7,chosen_8),chosen_9),chosen_10),chosen_11);
      real depth_1 = entering_4 + state_4;
      real depth_2 = depth_1 + entering_1;
      real depth_3 = depth_2 + entering_3;
      real depth_4 = depth_3 + entering_2;
      real depth_5 = larger(REAL(0.0),depth_4);
      real chosen_12 = choose(faces_y_1 > REAL(0.0),tracer_4,tracer_2);
      real gap_1 = chosen_12 - chosen_4;
      real chosen_13 = choose(faces_y_2 > REAL(0.0),tracer_3,tracer_4);
      real gap_2 = chosen_13 - chosen_4;
      real chosen_14 = choose(faces_x_1 > REAL(0.0),tracer_4,tracer_1);
      real gap_3 = chosen_14 - chosen_4;
      real chosen_15 = choose(faces_x_2 > REAL(0.0),tracer_5,tracer_4);
      real gap_4 = chosen_15 - chosen_4;
      real tracer_6 = tracer_row3[x];
      real excess_1 = entering_4*gap_4 + tracer_6;
      real excess_2 = entering_1*gap_3 + excess_1;
      real excess_3 = entering_3*gap_2 + excess_2;
      real excess_4 = entering_2*gap_1 + excess_3;
      real held_1 = smaller(high_1,chosen_4 + excess_4/larger(REAL(1e-20),depth_5));
      real chosen_16 = choose(high_1 >= low_1,larger(held_1,low_1),REAL(0.0));
      real released_1 = chosen_16 - chosen_4;
      real residue_1 = -depth_5*released_1 + excess_4;
      tracer_result_row0[x] = chosen_16;
      tracer_result_row1[x] = residue_1;
    }
  }
}
