/* Correct the tracer in the cells outside.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_staggered_tracer_reflux)
{
  FIELD(real, areas, 0);
  FIELD(real, crossed, 1);
  FIELD(real, earlier, 2);
  FIELD(real, earlier_tracer, 3);
  FIELD(int, edge, 4);
  FIELD(real, owed, 5);
  FIELD(real, rest_depth, 6);
  FIELD(real, state, 7);
  FIELD(real, taken, 8);
  FIELD(real, tracer, 9);
  FIELD(real, tracer_crossed, 10);
  FIELD(real, tracer_taken, 11);
  FIELD(real, unpaid, 12);
  const int first_entry = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(edge_row0, edge[0][0][x_0]);
    ROW(edge_row1, edge[1][0][x_0]);
    ROW(tracer_row0, tracer[0][0][0]);
    ROW(edge_row2, edge[4][0][x_0]);
    ROW(earlier_row0, earlier[0][0][0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(earlier_tracer_row0, earlier_tracer[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(areas_row0, areas[0][0][0]);
    ROW(owed_row0, owed[0][0][x_0]);
    ROW(taken_row0, taken[0][0][first_entry + x_0]);
    ROW(crossed_row0, crossed[0][0][first_entry + x_0]);
    ROW(crossed_row1, crossed[1][0][first_entry + x_0]);
    ROW(tracer_row1, tracer[1][0][0]);
    ROW(tracer_taken_row0, tracer_taken[0][0][first_entry + x_0]);
    ROW(tracer_crossed_row0, tracer_crossed[0][0][first_entry + x_0]);
    ROW(tracer_crossed_row1, tracer_crossed[1][0][first_entry + x_0]);
    ROW(edge_row3, edge[2][0][x_0]);
    ROW(taken_row1, taken[0][0][0]);
    ROW(tracer_taken_row1, tracer_taken[0][0][0]);
    ROW(unpaid_row0, unpaid[0][0][x_0]);
    ROW(unpaid_row1, unpaid[1][0][x_0]);
    ROW(unpaid_row2, unpaid[2][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int edge_1 = edge_row0[x];
      int edge_2 = edge_row1[x];
      real tracer_1 = tracer_row0[edge_1*(int)(tracer_pitch) + edge_2];
      int edge_3 = edge_row2[x];
      real earlier_1 = earlier_row0[edge_1*(int)(earlier_pitch) + edge_2 - 1];
      real rest_depth_1 = rest_depth_row0[edge_1*(int)(rest_depth_pitch) + edge_2 - 1];
      real h_1 = earlier_1 + rest_depth_1;
      real earlier_tracer_1 = earlier_tracer_row0[edge_1*(int)(earlier_tracer_pitch) + edge_2 - 1];
      real chosen_1 = choose(h_1 > REAL(0.0),earlier_tracer_1,-REAL(1e+30));
      real earlier_2 = earlier_row0[edge_1*(int)(earlier_pitch) + edge_2];
      real rest_depth_2 = rest_depth_row0[edge_1*(int)(rest_depth_pitch) + edge_2];
      real h_2 = earlier_2 + rest_depth_2;
      real earlier_tracer_2 = earlier_tracer_row0[edge_1*(int)(earlier_tracer_pitch) + edge_2];
      real chosen_2 = choose(h_2 > REAL(0.0),earlier_tracer_2,-REAL(1e+30));
      real earlier_3 = earlier_row0[edge_1*(int)(earlier_pitch) + edge_2 + 1];
      real rest_depth_3 = rest_depth_row0[edge_1*(int)(rest_depth_pitch) + edge_2 + 1];
      real h_3 = earlier_3 + rest_depth_3;
      real earlier_tracer_3 = earlier_tracer_row0[edge_1*(int)(earlier_tracer_pitch) + edge_2 + 1];
      real chosen_3 = choose(h_3 > REAL(0.0),earlier_tracer_3,-REAL(1e+30));
      real earlier_4 = earlier_row0[edge_2 + (edge_1 + 1)*(int)(earlier_pitch)];
      real rest_depth_4 = rest_depth_row0[edge_2 + (edge_1 + 1)*(int)(rest_depth_pitch)];
      real h_4 = earlier_4 + rest_depth_4;
      real earlier_tracer_4 = earlier_tracer_row0[edge_2 + (edge_1 + 1)*(int)(earlier_tracer_pitch)];
      real chosen_4 = choose(h_4 > REAL(0.0),earlier_tracer_4,-REAL(1e+30));
      real state_1 = state_row0[edge_1*(int)(state_pitch) + edge_2];
      real h_5 = rest_depth_2 + state_1;
      real chosen_5 = choose(h_5 > REAL(0.0),tracer_1,-REAL(1e+30));
      real earlier_5 = earlier_row0[edge_2 + (edge_1 - 1)*(int)(earlier_pitch)];
      real rest_depth_5 = rest_depth_row0[edge_2 + (edge_1 - 1)*(int)(rest_depth_pitch)];
      real h_6 = earlier_5 + rest_depth_5;
      real earlier_tracer_5 = earlier_tracer_row0[edge_2 + (edge_1 - 1)*(int)(earlier_tracer_pitch)];
      real chosen_6 = choose(h_6 > REAL(0.0),earlier_tracer_5,-REAL(1e+30));
      real high_1 = larger(larger(larger(larger(larger(chosen_1,chosen_2),chosen_3),chosen_4),chosen_5),chosen_6);
      real chosen_7 = choose(h_1 > REAL(0.0),earlier_tracer_1,REAL(1e+30));
      real chosen_8 = choose(h_5 > REAL(0.0),tracer_1,REAL(1e+30));
      real chosen_9 = choose(h_6 > REAL(0.0),earlier_tracer_5,REAL(1e+30));
      real chosen_10 = choose(h_4 > REAL(0.0),earlier_tracer_4,REAL(1e+30));
      real chosen_11 = choose(h_2 > REAL(0.0),earlier_tracer_2,REAL(1e+30));
      real chosen_12 = choose(h_3 > REAL(0.0),earlier_tracer_3,REAL(1e+30));
      real low_1 = smaller(smaller(smaller(smaller(smaller(chosen_7,chosen_8),chosen_9),chosen_10),chosen_11),chosen_12);
      real areas_1 = areas_row0[edge_1];
      real owed_1 = owed_row0[x];
      real taken_1 = taken_row0[x];
      real crossed_1 = crossed_row0[x];
      real crossed_2 = crossed_row1[x];
      real unmatched_1 = crossed_1 + crossed_2 - taken_1;
      real due_1 = owed_1 + unmatched_1;
      real gained_1 = larger(-h_5,due_1/areas_1);
      real depth_1 = gained_1 + h_5;
      real tracer_2 = tracer_row1[edge_1*(int)(tracer_pitch) + edge_2];
      real tracer_taken_1 = tracer_taken_row0[x];
      real tracer_crossed_1 = tracer_crossed_row0[x];
      real tracer_crossed_2 = tracer_crossed_row1[x];
      real unmatched_2 = tracer_crossed_1 + tracer_crossed_2 - tracer_taken_1;
      real due_2 = unmatched_2/areas_1;
      real excess_1 = due_2 - gained_1*tracer_1 + tracer_2;
      real held_1 = smaller(high_1,excess_1/larger(REAL(1e-20),depth_1) + tracer_1);
      real chosen_13 = choose(high_1 >= low_1,larger(held_1,low_1),REAL(0.0));
      real chosen_14 = choose(edge_3 < 0,chosen_13,tracer_1);
      real chosen_15 = choose(edge_3 < 0,REAL(0.0),tracer_2);
      int edge_4 = edge_row3[x];
      real areas_2 = areas_row0[edge_4];
      real chosen_16 = choose(taken_1 > REAL(0.0),tracer_taken_1,REAL(0.0));
      real taken_2 = taken_row1[ilarger(0,edge_3)];
      real tracer_taken_2 = tracer_taken_row1[ilarger(0,edge_3)];
      real chosen_17 = choose(taken_2 < REAL(0.0),tracer_taken_2,REAL(0.0));
      real released_1 = chosen_13 - tracer_1;
      real residue_1 = -depth_1*released_1 + excess_1;
      real chosen_18 = choose(edge_3 < 0,areas_1*residue_1,-chosen_16 - chosen_17);
      real new_1 = chosen_18/areas_2;
      tracer[0][edge_1][edge_2] = chosen_14;
      tracer[1][edge_1][edge_2] = chosen_15;
      unpaid_row0[x] = new_1;
      unpaid_row1[x] = low_1;
      unpaid_row2[x] = high_1;
    }
  }
}
