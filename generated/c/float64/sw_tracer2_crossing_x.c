/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_tracer2_crossing_x)
{
  FIELD(real, faces_x, 0);
  FIELD(real, latitudes, 1);
  FIELD(real, passing, 2);
  FIELD(real, state, 3);
  FIELD(real, tracer, 4);
  const real ahead = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const real faces_out = reals[slot[3]];
  const int first_entry = ints[slot[4]];
  const real keep = reals[slot[5]];
  const real weight = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real reach_1 = dt*latitudes_1;
    real passing_1 = passing[0][0][y + first_entry];
    real chosen_6 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
    ROW(faces_x_row0, faces_x[1][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(tracer_row0, tracer[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real faces_x_1 = faces_x_row0[x];
      real state_1 = state_row0[x];
      real state_2 = state_row0[x - 1];
      real shallower_1 = smaller(state_1,state_2);
      real tracer_1 = tracer_row0[x - 1];
      real tracer_2 = tracer_row0[x];
      real chosen_1 = choose(shallower_1 > dry_depth,-tracer_1 + tracer_2,REAL(0.0));
      real downwind_1 = REAL(0.75)*magnitude(chosen_1);
      real state_3 = state_row0[x + 1];
      real shallower_2 = smaller(state_3,state_1);
      real tracer_3 = tracer_row0[x + 1];
      real chosen_2 = choose(shallower_2 > dry_depth,-tracer_2 + tracer_3,REAL(0.0));
      real chosen_3 = choose(faces_x_1 > REAL(0.0),state_2,state_1);
      real courant_1 = REAL(0.5)*reach_1*magnitude(faces_x_1)/larger(chosen_3,dry_depth);
      real room_1 = larger(REAL(0.0),-REAL(1.0) + REAL(1.0)/larger(REAL(1e-20),courant_1*faces_out));
      real upwind_1 = room_1*magnitude(chosen_2);
      real most_1 = smaller(downwind_1,upwind_1);
      real share_1 = larger(REAL(0.0),REAL(1.0) - ahead*courant_1);
      real high_1 = larger(chosen_2,chosen_1);
      real least_1 = smaller(REAL(0.0),high_1);
      real across_1 = chosen_1 + chosen_2;
      real held_1 = larger(least_1,REAL(0.25)*across_1);
      real low_1 = smaller(chosen_2,chosen_1);
      real most_2 = larger(REAL(0.0),low_1);
      real slope_1 = smaller(held_1,most_2);
      real held_2 = smaller(most_1,share_1*slope_1);
      real state_4 = state_row0[x - 2];
      real shallower_3 = smaller(state_2,state_4);
      real tracer_4 = tracer_row0[x - 2];
      real chosen_4 = choose(shallower_3 > dry_depth,tracer_1 - tracer_4,REAL(0.0));
      real upwind_2 = room_1*magnitude(chosen_4);
      real most_3 = smaller(downwind_1,upwind_2);
      real high_2 = larger(chosen_4,chosen_1);
      real least_2 = smaller(REAL(0.0),high_2);
      real across_2 = chosen_1 + chosen_4;
      real held_3 = larger(least_2,REAL(0.25)*across_2);
      real low_2 = smaller(chosen_4,chosen_1);
      real most_4 = larger(REAL(0.0),low_2);
      real slope_2 = smaller(held_3,most_4);
      real held_4 = smaller(most_3,share_1*slope_2);
      real chosen_5 = choose(faces_x_1 > REAL(0.0),tracer_1 + larger(held_4,-most_3),tracer_2 - larger(held_2,-most_1));
      real new_1 = REAL(0.5)*chosen_5*faces_x_1*weight + chosen_6;
      passing[0][0][y + first_entry] = new_1;
    }
  }
}
