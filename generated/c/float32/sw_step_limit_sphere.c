/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_step_limit_sphere)
{
  FIELD(float, arrival_depth, 0);
  FIELD(float, latitudes, 1);
  FIELD(float, rates, 2);
  FIELD(float, records, 3);
  FIELD(float, state, 4);
  const float dry_depth = reals[slot[0]];
  const float film_depth = reals[slot[1]];
  const int first_row = ints[slot[2]];
  const float gravity = reals[slot[3]];
  const float per_cfl = reals[slot[4]];
  const float per_dy = reals[slot[5]];
  const float time = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float latitudes_1 = latitudes[4][y][0];
    float latitudes_2 = latitudes[3][y][0];
    float latitudes_3 = latitudes[0][y][0];
    float reduced0 = 0;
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
      float records_1 = records_row0[x];
      float state_1 = state_row0[x];
      float new_1 = larger(records_1,state_1);
      float records_2 = records_row1[x];
      float remnant_1 = smaller(0.05f,0.1f*records_1);
      float film_1 = larger(remnant_1,film_depth);
      float state_2 = state_row1[x];
      float per_depth_1 = 1.0f/larger(state_1,dry_depth);
      float u_1 = per_depth_1*state_2;
      float state_3 = state_row2[x];
      float v_1 = per_depth_1*state_3;
      float chosen_1 = choose(state_1 > film_1,u_1*u_1 + v_1*v_1,0.0f);
      float new_2 = larger(records_2,chosen_1);
      float records_3 = records_row2[x];
      float arrival_depth_1 = arrival_depth_row0[x];
      float chosen_2 = choose(arrival_depth_1 < state_1 && records_3 < 0.0f,time,records_3);
      float turning_1 = latitudes_1*u_1 + latitudes_2;
      float source_rate_1 = 20.0f*magnitude(turning_1);
      float crossing_1 = latitudes_3*magnitude(u_1) + per_dy*magnitude(v_1);
      float c_1 = sqrtf(gravity*state_1);
      float waves_1 = c_1*(latitudes_3 + per_dy);
      float rate_1 = crossing_1 + waves_1;
      float new_3 = larger(source_rate_1,per_cfl*rate_1);
      records_row0[x] = new_1;
      records_row1[x] = new_2;
      records_row2[x] = chosen_2;
      reduced0 = larger(reduced0, new_3);
    }
    rates[0][0][first_row + y] = reduced0;
  }
}
