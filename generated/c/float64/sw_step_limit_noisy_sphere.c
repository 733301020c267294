/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_step_limit_noisy_sphere)
{
  FIELD(double, arrival_depth, 0);
  FIELD(double, latitudes, 1);
  FIELD(double, noise, 2);
  FIELD(double, rates, 3);
  FIELD(double, records, 4);
  FIELD(double, state, 5);
  const double dry_depth = reals[slot[0]];
  const double film_depth = reals[slot[1]];
  const int first_row = ints[slot[2]];
  const double gravity = reals[slot[3]];
  const double paper_dissipation = reals[slot[4]];
  const double per_cfl = reals[slot[5]];
  const double per_dy = reals[slot[6]];
  const double time = reals[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[0][y][0];
    double latitudes_2 = latitudes[4][y][0];
    double latitudes_3 = latitudes[3][y][0];
    double reduced0 = GOING_ON ? rates[0][0][first_row + y] : 0;
    ROW(records_row0, records[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(records_row1, records[1][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(records_row2, records[2][y][x_0]);
    ROW(arrival_depth_row0, arrival_depth[0][y][x_0]);
    ROW(noise_row0, noise[3][y][x_0]);
    ROW(noise_row1, noise[2][y][x_0]);
    ROW(noise_row2, noise[4][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double records_1 = records_row0[x];
      double state_1 = state_row0[x];
      double new_1 = larger(records_1,state_1);
      double records_2 = records_row1[x];
      double remnant_1 = smaller(0.05,0.1*records_1);
      double film_1 = larger(remnant_1,film_depth);
      double state_2 = state_row1[x];
      double per_depth_1 = 1.0/larger(state_1,dry_depth);
      double u_1 = per_depth_1*state_2;
      double state_3 = state_row2[x];
      double v_1 = per_depth_1*state_3;
      double chosen_1 = choose(state_1 > film_1,u_1*u_1 + v_1*v_1,0.0);
      double new_2 = larger(records_2,chosen_1);
      double records_3 = records_row2[x];
      double arrival_depth_1 = arrival_depth_row0[x];
      double chosen_2 = choose(arrival_depth_1 < state_1 && records_3 < 0.0,time,records_3);
      double c_1 = sqrt(gravity*state_1);
      double waves_1 = c_1*(latitudes_1 + per_dy);
      double noise_1 = noise_row0[x];
      double drifted_1 = noise_1 + v_1;
      double noise_2 = noise_row1[x];
      double drifted_2 = noise_2 + u_1;
      double crossing_1 = latitudes_1*magnitude(drifted_2) + per_dy*magnitude(drifted_1);
      double steady_1 = per_cfl*(crossing_1 + paper_dissipation*waves_1);
      double noise_3 = noise_row2[x];
      double random_1 = 4.5*noise_3*(per_cfl*per_cfl);
      double noisy_rate_1 = random_1 + steady_1 + sqrt(random_1*(2.0*steady_1 + random_1));
      double chosen_3 = choose(state_1 > dry_depth,noisy_rate_1,0.0);
      double turning_1 = latitudes_2*u_1 + latitudes_3;
      double source_rate_1 = 20.0*magnitude(turning_1);
      double crossing_2 = latitudes_1*magnitude(u_1) + per_dy*magnitude(v_1);
      double rate_1 = crossing_2 + waves_1;
      double new_3 = larger(larger(chosen_3,source_rate_1),per_cfl*rate_1);
      records_row0[x] = new_1;
      records_row1[x] = new_2;
      records_row2[x] = chosen_2;
      reduced0 = larger(reduced0, new_3);
    }
    rates[0][0][first_row + y] = reduced0;
  }
}
