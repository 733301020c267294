/* A tracer in a parent's cell.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_tracer_profile)
{
  FIELD(real, state, 0);
  FIELD(real, tracer, 1);
  FIELD(real, tracer_profiles, 2);
  const real dry_depth = reals[slot[0]];
  const int left = ints[slot[1]];
  const int top = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[0][y + 1][x_0]);
    ROW(state_row2, state[0][y - 1][x_0]);
    ROW(tracer_row0, tracer[0][y][x_0]);
    ROW(tracer_row1, tracer[0][y + 1][x_0]);
    ROW(tracer_row2, tracer[0][y - 1][x_0]);
    ROW(tracer_profiles_row0, tracer_profiles[0][-top + y][-left + x_0]);
    ROW(tracer_profiles_row1, tracer_profiles[1][-top + y][-left + x_0]);
    ROW(tracer_profiles_row2, tracer_profiles[2][-top + y][-left + x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      real state_2 = state_row0[x + 1];
      real state_3 = state_row0[x - 1];
      real state_4 = state_row1[x];
      real state_5 = state_row1[x + 1];
      real state_6 = state_row1[x - 1];
      real state_7 = state_row2[x];
      real state_8 = state_row2[x + 1];
      real state_9 = state_row2[x - 1];
      real around_1 = state_1 + state_2 + state_3 + state_4 + state_5 + state_6 + state_7 + state_8 + state_9;
      real tracer_1 = tracer_row0[x];
      real tracer_2 = tracer_row0[x + 1];
      real tracer_3 = tracer_row0[x - 1];
      real tracer_4 = tracer_row1[x];
      real tracer_5 = tracer_row1[x + 1];
      real tracer_6 = tracer_row1[x - 1];
      real tracer_7 = tracer_row2[x];
      real tracer_8 = tracer_row2[x + 1];
      real tracer_9 = tracer_row2[x - 1];
      real around_2 = state_1*tracer_1 + state_2*tracer_2 + state_3*tracer_3 + state_4*tracer_4 + state_5*tracer_5 + state_6*tracer_6 + state_7*tracer_7 + state_8*tracer_8 + state_9*tracer_9;
      real chosen_1 = choose(state_1 > REAL(0.0),tracer_1,around_2/larger(REAL(1e-30),around_1));
      real shallower_1 = smaller(state_2,state_1);
      real chosen_2 = choose(shallower_1 > dry_depth,-tracer_1 + tracer_2,REAL(0.0));
      real shallower_2 = smaller(state_1,state_3);
      real chosen_3 = choose(shallower_2 > dry_depth,tracer_1 - tracer_3,REAL(0.0));
      real high_1 = larger(chosen_2,chosen_3);
      real least_1 = smaller(REAL(0.0),high_1);
      real low_1 = smaller(chosen_2,chosen_3);
      real most_1 = larger(REAL(0.0),low_1);
      real gentler_1 = least_1 + most_1;
      real new_1 = REAL(0.5)*gentler_1;
      real shallower_3 = smaller(state_1,state_7);
      real chosen_4 = choose(shallower_3 > dry_depth,tracer_1 - tracer_7,REAL(0.0));
      real shallower_4 = smaller(state_1,state_4);
      real chosen_5 = choose(shallower_4 > dry_depth,-tracer_1 + tracer_4,REAL(0.0));
      real high_2 = larger(chosen_4,chosen_5);
      real least_2 = smaller(REAL(0.0),high_2);
      real low_2 = smaller(chosen_4,chosen_5);
      real most_2 = larger(REAL(0.0),low_2);
      real gentler_2 = least_2 + most_2;
      real new_2 = REAL(0.5)*gentler_2;
      tracer_profiles_row0[x] = chosen_1;
      tracer_profiles_row1[x] = new_1;
      tracer_profiles_row2[x] = new_2;
    }
  }
}
