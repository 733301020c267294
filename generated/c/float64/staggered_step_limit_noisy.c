/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_step_limit_noisy)
{
  FIELD(double, latitudes, 0);
  FIELD(double, noise, 1);
  FIELD(double, rates, 2);
  FIELD(double, records, 3);
  FIELD(double, rest_depth, 4);
  FIELD(double, rest_level, 5);
  FIELD(double, state, 6);
  const double arrival_rise = reals[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double film_depth = reals[slot[2]];
  const double gravity = reals[slot[3]];
  const double per_cfl = reals[slot[4]];
  const double per_dy = reals[slot[5]];
  const double time = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[0][y][0];
    double factor_1 = gravity*(latitudes_1*latitudes_1 + per_dy*per_dy);
    double reduced0 = GOING_ON ? rates[0][0][y] : 0;
    ROW(records_row0, records[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(records_row1, records[1][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(state_row3, state[0][y - 1][x_0]);
    ROW(state_row4, state[2][y + 1][x_0]);
    ROW(rest_depth_row2, rest_depth[0][y + 1][x_0]);
    ROW(rest_level_row2, rest_level[0][y + 1][x_0]);
    ROW(state_row5, state[0][y + 1][x_0]);
    ROW(records_row2, records[2][y][x_0]);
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
      double rest_depth_1 = rest_depth_row0[x];
      double deepest_1 = records_1 + rest_depth_1;
      double remnant_1 = smaller(0.05,0.1*deepest_1);
      double film_1 = larger(remnant_1,film_depth);
      double h_1 = rest_depth_1 + state_1;
      double state_2 = state_row1[x];
      double rest_level_1 = rest_level_row0[x];
      double bed_1 = -rest_depth_1 + rest_level_1;
      double rest_depth_2 = rest_depth_row0[x - 1];
      double rest_level_2 = rest_level_row0[x - 1];
      double bed_2 = -rest_depth_2 + rest_level_2;
      double state_3 = state_row0[x - 1];
      double eta_1 = rest_level_2 + state_3;
      double eta_2 = rest_level_1 + state_1;
      double over_1 = -larger(bed_1,bed_2) + larger(eta_1,eta_2);
      double opening_1 = smaller(h_1,2.0*over_1);
      double state_4 = state_row1[x + 1];
      double rest_depth_3 = rest_depth_row0[x + 1];
      double rest_level_3 = rest_level_row0[x + 1];
      double bed_3 = -rest_depth_3 + rest_level_3;
      double state_5 = state_row0[x + 1];
      double eta_3 = rest_level_3 + state_5;
      double over_2 = -larger(bed_1,bed_3) + larger(eta_3,eta_2);
      double opening_2 = smaller(h_1,2.0*over_2);
      double chosen_1 = choose(h_1 > dry_depth,1.0/larger(dry_depth,2.0*h_1),0.0);
      double centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_4);
      double state_6 = state_row2[x];
      double rest_depth_4 = rest_depth_row1[x];
      double rest_level_4 = rest_level_row1[x];
      double bed_4 = -rest_depth_4 + rest_level_4;
      double state_7 = state_row3[x];
      double eta_4 = rest_level_4 + state_7;
      double over_3 = -larger(bed_1,bed_4) + larger(eta_2,eta_4);
      double opening_3 = smaller(h_1,2.0*over_3);
      double state_8 = state_row4[x];
      double rest_depth_5 = rest_depth_row2[x];
      double rest_level_5 = rest_level_row2[x];
      double bed_5 = -rest_depth_5 + rest_level_5;
      double state_9 = state_row5[x];
      double eta_5 = rest_level_5 + state_9;
      double over_4 = -larger(bed_5,bed_1) + larger(eta_2,eta_5);
      double opening_4 = smaller(h_1,2.0*over_4);
      double centred_2 = chosen_1*(opening_3*state_6 + opening_4*state_8);
      double chosen_2 = choose(film_1 < h_1,centred_1*centred_1 + centred_2*centred_2,0.0);
      double new_2 = larger(records_2,chosen_2);
      double records_3 = records_row2[x];
      double chosen_3 = choose(state_1 > arrival_rise && records_3 < 0.0,time,records_3);
      double rate_1 = latitudes_1*larger(magnitude(state_2),magnitude(state_4)) + per_dy*larger(magnitude(state_8),magnitude(state_6)) + sqrt(factor_1*h_1);
      double chosen_4 = choose(h_1 > dry_depth,per_cfl*rate_1,0.0);
      double noise_1 = noise_row0[x];
      double noise_2 = noise_row1[x];
      double steady_1 = per_cfl*(latitudes_1*magnitude(noise_2) + per_dy*magnitude(noise_1));
      double noise_3 = noise_row2[x];
      double random_1 = 4.5*noise_3*(per_cfl*per_cfl);
      double noisy_rate_1 = random_1 + steady_1 + sqrt(random_1*(2.0*steady_1 + random_1));
      double chosen_5 = choose(h_1 > dry_depth,noisy_rate_1,0.0);
      double new_3 = larger(chosen_4,chosen_5);
      records_row0[x] = new_1;
      records_row1[x] = new_2;
      records_row2[x] = chosen_3;
      reduced0 = larger(reduced0, new_3);
    }
    rates[0][0][y] = reduced0;
  }
}
