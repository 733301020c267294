/* Carry a tracer with a stage's discharges.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_tracer1_stage0_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, latitudes, 1);
  FIELD(real, rest_depth, 2);
  FIELD(real, state, 3);
  FIELD(real, still, 4);
  FIELD(real, tracer, 5);
  FIELD(real, tracer_result, 6);
  const real dt = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[2][y][0];
    real reach_1 = dt*latitudes_1*per_dy;
    real latitudes_2 = latitudes[0][y][0];
    real reach_2 = dt*latitudes_2;
    real latitudes_3 = latitudes[1][y][0];
    real reach_3 = dt*latitudes_3*per_dy;
    ROW(still_row0, still[2][y + 1][x_0]);
    ROW(state_row0, state[0][y + 1][x_0]);
    ROW(advecting_row0, advecting[1][y + 1][x_0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y + 1][x_0]);
    ROW(tracer_row0, tracer[0][y + 1][x_0]);
    ROW(still_row1, still[1][y][x_0]);
    ROW(advecting_row1, advecting[0][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y][x_0]);
    ROW(tracer_row1, tracer[0][y][x_0]);
    ROW(still_row2, still[2][y][x_0]);
    ROW(advecting_row2, advecting[1][y][x_0]);
    ROW(state_row2, state[0][y - 1][x_0]);
    ROW(rest_depth_row2, rest_depth[0][y - 1][x_0]);
    ROW(tracer_row2, tracer[0][y - 1][x_0]);
    ROW(tracer_row3, tracer[1][y][x_0]);
    ROW(tracer_result_row0, tracer_result[0][y][x_0]);
    ROW(tracer_result_row1, tracer_result[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real state_1 = state_row0[x];
      real advecting_1 = advecting_row0[x];
      real state_2 = state_row1[x];
      real chosen_1 = choose(advecting_1 > REAL(0.0),state_2,state_1);
      real q_1 = advecting_1*(chosen_1 + still_1);
      real entering_1 = -q_1*reach_1;
      real rest_depth_1 = rest_depth_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real present_1 = larger(entering_1,h_1);
      real tracer_1 = tracer_row0[x];
      real chosen_2 = choose(present_1 > REAL(0.0),tracer_1,-REAL(1e+30));
      real still_2 = still_row1[x];
      real advecting_2 = advecting_row1[x];
      real state_3 = state_row1[x - 1];
      real chosen_3 = choose(advecting_2 > REAL(0.0),state_3,state_2);
      real q_2 = advecting_2*(chosen_3 + still_2);
      real entering_2 = q_2*reach_2;
      real rest_depth_2 = rest_depth_row1[x - 1];
      real h_2 = rest_depth_2 + state_3;
      real present_2 = larger(entering_2,h_2);
      real tracer_2 = tracer_row1[x - 1];
      real chosen_4 = choose(present_2 > REAL(0.0),tracer_2,-REAL(1e+30));
      real still_3 = still_row1[x + 1];
      real state_4 = state_row1[x + 1];
      real advecting_3 = advecting_row1[x + 1];
      real chosen_5 = choose(advecting_3 > REAL(0.0),state_2,state_4);
      real q_3 = advecting_3*(chosen_5 + still_3);
      real entering_3 = -q_3*reach_2;
      real rest_depth_3 = rest_depth_row1[x + 1];
      real h_3 = rest_depth_3 + state_4;
      real present_3 = larger(entering_3,h_3);
      real tracer_3 = tracer_row1[x + 1];
      real chosen_6 = choose(present_3 > REAL(0.0),tracer_3,-REAL(1e+30));
      real still_4 = still_row2[x];
      real advecting_4 = advecting_row2[x];
      real state_5 = state_row2[x];
      real chosen_7 = choose(advecting_4 > REAL(0.0),state_5,state_2);
      real q_4 = advecting_4*(chosen_7 + still_4);
      real entering_4 = q_4*reach_3;
      real rest_depth_4 = rest_depth_row2[x];
      real h_4 = rest_depth_4 + state_5;
      real present_4 = larger(entering_4,h_4);
      real tracer_4 = tracer_row2[x];
      real chosen_8 = choose(present_4 > REAL(0.0),tracer_4,-REAL(1e+30));
      real rest_depth_5 = rest_depth_row1[x];
      real h_5 = rest_depth_5 + state_2;
      real tracer_5 = tracer_row1[x];
      real chosen_9 = choose(h_5 > REAL(0.0),tracer_5,REAL(0.0));
      real chosen_10 = choose(h_5 > REAL(0.0),chosen_9,-REAL(1e+30));
      real high_1 = larger(larger(larger(larger(chosen_2,chosen_4),chosen_6),chosen_8),chosen_10);
      real chosen_11 = choose(h_5 > REAL(0.0),chosen_9,REAL(1e+30));
      real chosen_12 = choose(present_1 > REAL(0.0),tracer_1,REAL(1e+30));
      real chosen_13 = choose(present_4 > REAL(0.0),tracer_4,REAL(1e+30));
      real chosen_14 = choose(present_2 > REAL(0.0),tracer_2,REAL(1e+30));
      real chosen_15 = choose(present_3 > REAL(0.0),tracer_3,REAL(1e+30));
      real low_1 = smaller(smaller(smaller(smaller(chosen_11,chosen_12),chosen_13),chosen_14),chosen_15);
      real depth_1 = entering_2 + h_5;
      real depth_2 = depth_1 + entering_3;
      real depth_3 = depth_2 + entering_4;
      real depth_4 = depth_3 + entering_1;
      real depth_5 = larger(REAL(0.0),depth_4);
      real chosen_16 = choose(q_1 > REAL(0.0),tracer_5,tracer_1);
      real gap_1 = chosen_16 - chosen_9;
      real chosen_17 = choose(q_4 > REAL(0.0),tracer_4,tracer_5);
      real gap_2 = chosen_17 - chosen_9;
      real chosen_18 = choose(q_3 > REAL(0.0),tracer_5,tracer_3);
      real gap_3 = chosen_18 - chosen_9;
      real chosen_19 = choose(q_2 > REAL(0.0),tracer_2,tracer_5);
      real gap_4 = chosen_19 - chosen_9;
      real tracer_6 = tracer_row3[x];
      real excess_1 = entering_2*gap_4 + tracer_6;
      real excess_2 = entering_3*gap_3 + excess_1;
      real excess_3 = entering_4*gap_2 + excess_2;
      real excess_4 = entering_1*gap_1 + excess_3;
      real held_1 = smaller(high_1,chosen_9 + excess_4/larger(REAL(1e-20),depth_5));
      real chosen_20 = choose(high_1 >= low_1,larger(held_1,low_1),REAL(0.0));
      real released_1 = chosen_20 - chosen_9;
      real residue_1 = -depth_5*released_1 + excess_4;
      tracer_result_row0[x] = chosen_20;
      tracer_result_row1[x] = residue_1;
    }
  }
}
