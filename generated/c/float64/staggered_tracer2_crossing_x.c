/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_tracer2_crossing_x)
{
  FIELD(real, latitudes, 0);
  FIELD(real, outflows, 1);
  FIELD(real, passing, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  FIELD(real, tracer, 5);
  const real ahead = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const real faces_out = reals[slot[3]];
  const int first_entry = ints[slot[4]];
  const real keep = reals[slot[5]];
  const real per_dy = reals[slot[6]];
  const real weight = reals[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real reach_1 = dt*latitudes_1;
    real latitudes_2 = latitudes[1][y][0];
    real reach_2 = dt*latitudes_2*per_dy;
    real latitudes_3 = latitudes[2][y][0];
    real reach_3 = dt*latitudes_3*per_dy;
    real passing_1 = passing[0][0][y + first_entry];
    real chosen_6 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(tracer_row0, tracer[0][y][x_0]);
    ROW(outflows_row0, outflows[0][y][x_0]);
    ROW(outflows_row1, outflows[1][y][x_0]);
    ROW(outflows_row2, outflows[2][y][x_0]);
    ROW(outflows_row3, outflows[3][y - 1][x_0]);
    ROW(outflows_row4, outflows[2][y + 1][x_0]);
    ROW(outflows_row5, outflows[3][y][x_0]);
    ROW(tracer_row1, tracer[0][y - 1][x_0]);
    ROW(tracer_row2, tracer[0][y + 1][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x - 1];
      real state_1 = state_row0[x - 1];
      real h_1 = rest_depth_1 + state_1;
      real rest_depth_2 = rest_depth_row0[x];
      real state_2 = state_row0[x];
      real h_2 = rest_depth_2 + state_2;
      real shallower_1 = smaller(h_1,h_2);
      real tracer_1 = tracer_row0[x - 1];
      real tracer_2 = tracer_row0[x];
      real chosen_1 = choose(shallower_1 > dry_depth,-tracer_1 + tracer_2,REAL(0.0));
      real downwind_1 = REAL(0.75)*magnitude(chosen_1);
      real rest_depth_3 = rest_depth_row0[x + 1];
      real state_3 = state_row0[x + 1];
      real h_3 = rest_depth_3 + state_3;
      real shallower_2 = smaller(h_2,h_3);
      real tracer_3 = tracer_row0[x + 1];
      real chosen_2 = choose(shallower_2 > dry_depth,-tracer_2 + tracer_3,REAL(0.0));
      real outflows_1 = outflows_row0[x];
      real outflows_2 = outflows_row1[x - 1];
      real q_1 = -outflows_1 + outflows_2;
      real chosen_3 = choose(q_1 > REAL(0.0),h_1,h_2);
      real courant_1 = reach_1*magnitude(q_1)/larger(chosen_3,dry_depth);
      real room_1 = larger(REAL(0.0),-REAL(1.0) + REAL(1.0)/larger(REAL(1e-20),courant_1*faces_out));
      real upwind_1 = room_1*magnitude(chosen_2);
      real most_1 = smaller(downwind_1,upwind_1);
      real share_1 = larger(REAL(0.0),REAL(1.0) - ahead*courant_1);
      real high_1 = larger(chosen_1,chosen_2);
      real least_1 = smaller(REAL(0.0),high_1);
      real across_1 = chosen_1 + chosen_2;
      real held_1 = larger(least_1,REAL(0.25)*across_1);
      real low_1 = smaller(chosen_1,chosen_2);
      real most_2 = larger(REAL(0.0),low_1);
      real slope_1 = smaller(held_1,most_2);
      real held_2 = smaller(most_1,share_1*slope_1);
      real outflows_3 = outflows_row2[x];
      real outflows_4 = outflows_row3[x];
      real q_2 = -outflows_3 + outflows_4;
      real entering_1 = larger(REAL(0.0),q_2*reach_2);
      real outflows_5 = outflows_row4[x];
      real outflows_6 = outflows_row5[x];
      real q_3 = -outflows_5 + outflows_6;
      real entering_2 = larger(REAL(0.0),-q_3*reach_3);
      real depth_1 = larger(h_2,entering_1 + entering_2);
      real tracer_4 = tracer_row1[x];
      real gap_1 = -tracer_2 + tracer_4;
      real tracer_5 = tracer_row2[x];
      real gap_2 = -tracer_2 + tracer_5;
      real flanks_1 = REAL(0.5)*ahead*(entering_1*gap_1 + entering_2*gap_2)/larger(REAL(1e-20),depth_1);
      real own_1 = flanks_1 + tracer_2;
      real rest_depth_4 = rest_depth_row0[x - 2];
      real state_4 = state_row0[x - 2];
      real h_4 = rest_depth_4 + state_4;
      real shallower_3 = smaller(h_1,h_4);
      real tracer_6 = tracer_row0[x - 2];
      real chosen_4 = choose(shallower_3 > dry_depth,tracer_1 - tracer_6,REAL(0.0));
      real upwind_2 = room_1*magnitude(chosen_4);
      real most_3 = smaller(downwind_1,upwind_2);
      real high_2 = larger(chosen_1,chosen_4);
      real least_2 = smaller(REAL(0.0),high_2);
      real across_2 = chosen_1 + chosen_4;
      real held_3 = larger(least_2,REAL(0.25)*across_2);
      real low_2 = smaller(chosen_1,chosen_4);
      real most_4 = larger(REAL(0.0),low_2);
      real slope_2 = smaller(held_3,most_4);
      real held_4 = smaller(most_3,share_1*slope_2);
      real outflows_7 = outflows_row2[x - 1];
      real outflows_8 = outflows_row3[x - 1];
      real q_4 = -outflows_7 + outflows_8;
      real entering_3 = larger(REAL(0.0),q_4*reach_2);
      real outflows_9 = outflows_row4[x - 1];
      real outflows_10 = outflows_row5[x - 1];
      real q_5 = outflows_10 - outflows_9;
      real entering_4 = larger(REAL(0.0),-q_5*reach_3);
      real depth_2 = larger(h_1,entering_3 + entering_4);
      real tracer_7 = tracer_row1[x - 1];
      real gap_3 = -tracer_1 + tracer_7;
      real tracer_8 = tracer_row2[x - 1];
      real gap_4 = -tracer_1 + tracer_8;
      real flanks_2 = REAL(0.5)*ahead*(entering_3*gap_3 + entering_4*gap_4)/larger(REAL(1e-20),depth_2);
      real own_2 = flanks_2 + tracer_1;
      real chosen_5 = choose(q_1 > REAL(0.0),own_2 + larger(held_4,-most_3),own_1 - larger(held_2,-most_1));
      real new_1 = chosen_5*q_1*weight + chosen_6;
      passing[0][0][y + first_entry] = new_1;
    }
  }
}
