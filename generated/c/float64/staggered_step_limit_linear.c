/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_step_limit_linear)
{
  FIELD(real, records, 0);
  FIELD(real, state, 1);
  FIELD(real, still, 2);
  const real arrival_rise = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real film_depth = reals[slot[2]];
  const real time = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(records_row0, records[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(records_row1, records[1][y][x_0]);
    ROW(still_row0, still[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(still_row1, still[0][y - 1][x_0]);
    ROW(state_row3, state[2][y + 1][x_0]);
    ROW(still_row2, still[0][y + 1][x_0]);
    ROW(records_row2, records[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real records_1 = records_row0[x];
      real state_1 = state_row0[x];
      real new_1 = larger(records_1,state_1);
      real records_2 = records_row1[x];
      real still_1 = still_row0[x];
      real deepest_1 = records_1 + still_1;
      real remnant_1 = smaller(REAL(0.05),REAL(0.1)*deepest_1);
      real film_1 = larger(remnant_1,film_depth);
      real state_2 = state_row1[x];
      real still_2 = still_row0[x - 1];
      real shallower_1 = smaller(still_1,still_2);
      real opening_1 = smaller(still_1,REAL(2.0)*shallower_1);
      real state_3 = state_row1[x + 1];
      real still_3 = still_row0[x + 1];
      real shallower_2 = smaller(still_3,still_1);
      real opening_2 = smaller(still_1,REAL(2.0)*shallower_2);
      real chosen_1 = choose(still_1 > dry_depth,REAL(1.0)/larger(dry_depth,REAL(2.0)*still_1),REAL(0.0));
      real centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_3);
      real state_4 = state_row2[x];
      real still_4 = still_row1[x];
      real shallower_3 = smaller(still_4,still_1);
      real opening_3 = smaller(still_1,REAL(2.0)*shallower_3);
      real state_5 = state_row3[x];
      real still_5 = still_row2[x];
      real shallower_4 = smaller(still_1,still_5);
      real opening_4 = smaller(still_1,REAL(2.0)*shallower_4);
      real centred_2 = chosen_1*(opening_3*state_4 + opening_4*state_5);
      real chosen_2 = choose(still_1 > film_1,centred_1*centred_1 + centred_2*centred_2,REAL(0.0));
      real new_2 = larger(records_2,chosen_2);
      real records_3 = records_row2[x];
      real chosen_3 = choose(state_1 > arrival_rise && records_3 < REAL(0.0),time,records_3);
      records_row0[x] = new_1;
      records_row1[x] = new_2;
      records_row2[x] = chosen_3;
    }
  }
}
