/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_step_limit)
{
  FIELD(real, arrival_depth, 0);
  FIELD(real, rates, 1);
  FIELD(real, records, 2);
  FIELD(real, state, 3);
  const real coriolis = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real film_depth = reals[slot[2]];
  const real gravity = reals[slot[3]];
  const real per_cfl = reals[slot[4]];
  const real per_dx = reals[slot[5]];
  const real per_dy = reals[slot[6]];
  const real time = reals[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real source_rate_1 = REAL(20.0)*magnitude(coriolis);
    real reduced0 = GOING_ON ? rates[0][0][y] : 0;
    ROW(records_row0, records[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(records_row1, records[1][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(records_row2, records[2][y][x_0]);
    ROW(arrival_depth_row0, arrival_depth[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real records_1 = records_row0[x];
      real state_1 = state_row0[x];
      real new_1 = larger(records_1,state_1);
      real records_2 = records_row1[x];
      real remnant_1 = smaller(REAL(0.05),REAL(0.1)*records_1);
      real film_1 = larger(remnant_1,film_depth);
      real state_2 = state_row1[x];
      real per_depth_1 = REAL(1.0)/larger(state_1,dry_depth);
      real u_1 = per_depth_1*state_2;
      real state_3 = state_row2[x];
      real v_1 = per_depth_1*state_3;
      real chosen_1 = choose(state_1 > film_1,u_1*u_1 + v_1*v_1,REAL(0.0));
      real new_2 = larger(records_2,chosen_1);
      real records_3 = records_row2[x];
      real arrival_depth_1 = arrival_depth_row0[x];
      real chosen_2 = choose(arrival_depth_1 < state_1 && records_3 < REAL(0.0),time,records_3);
      real crossing_1 = per_dx*magnitude(u_1) + per_dy*magnitude(v_1);
      real c_1 = sqrt(gravity*state_1);
      real waves_1 = c_1*(per_dx + per_dy);
      real rate_1 = crossing_1 + waves_1;
      real new_3 = larger(source_rate_1,per_cfl*rate_1);
      records_row0[x] = new_1;
      records_row1[x] = new_2;
      records_row2[x] = chosen_2;
      reduced0 = larger(reduced0, new_3);
    }
    rates[0][0][y] = reduced0;
  }
}
