/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_step_limit)
{
  FIELD(real, first_level, 0);
  FIELD(real, hypsometry, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, rates, 3);
  FIELD(real, records, 4);
  FIELD(real, rest_depth, 5);
  FIELD(real, rest_level, 6);
  FIELD(real, state, 7);
  FIELD(real, unmoved_level, 8);
  const real arrival_rise = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real film_depth = reals[slot[2]];
  const real gravity = reals[slot[3]];
  const real per_cfl = reals[slot[4]];
  const real per_dy = reals[slot[5]];
  const real time = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real factor_1 = gravity*(latitudes_1*latitudes_1 + per_dy*per_dy);
    real reduced0 = GOING_ON ? rates[0][0][y] : 0;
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
    ROW(first_level_row0, first_level[0][y][x_0]);
    ROW(unmoved_level_row0, unmoved_level[0][y][x_0]);
    ROW(hypsometry_row0, hypsometry[2][y][x_0]);
    ROW(hypsometry_row1, hypsometry[5][y][x_0]);
    ROW(hypsometry_row2, hypsometry[4][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real records_1 = records_row0[x];
      real state_1 = state_row0[x];
      real new_1 = larger(records_1,state_1);
      real records_2 = records_row1[x];
      real rest_depth_1 = rest_depth_row0[x];
      real deepest_1 = records_1 + rest_depth_1;
      real remnant_1 = smaller(REAL(0.05),REAL(0.1)*deepest_1);
      real film_1 = larger(remnant_1,film_depth);
      real h_1 = rest_depth_1 + state_1;
      real state_2 = state_row1[x];
      real rest_level_1 = rest_level_row0[x];
      real bed_1 = -rest_depth_1 + rest_level_1;
      real rest_depth_2 = rest_depth_row0[x - 1];
      real rest_level_2 = rest_level_row0[x - 1];
      real bed_2 = -rest_depth_2 + rest_level_2;
      real state_3 = state_row0[x - 1];
      real eta_1 = rest_level_2 + state_3;
      real eta_2 = rest_level_1 + state_1;
      real over_1 = -larger(bed_1,bed_2) + larger(eta_1,eta_2);
      real opening_1 = smaller(h_1,REAL(2.0)*over_1);
      real state_4 = state_row1[x + 1];
      real rest_depth_3 = rest_depth_row0[x + 1];
      real rest_level_3 = rest_level_row0[x + 1];
      real bed_3 = -rest_depth_3 + rest_level_3;
      real state_5 = state_row0[x + 1];
      real eta_3 = rest_level_3 + state_5;
      real over_2 = -larger(bed_1,bed_3) + larger(eta_3,eta_2);
      real opening_2 = smaller(h_1,REAL(2.0)*over_2);
      real chosen_1 = choose(h_1 > dry_depth,REAL(1.0)/larger(dry_depth,REAL(2.0)*h_1),REAL(0.0));
      real centred_1 = chosen_1*(opening_1*state_2 + opening_2*state_4);
      real state_6 = state_row2[x];
      real rest_depth_4 = rest_depth_row1[x];
      real rest_level_4 = rest_level_row1[x];
      real bed_4 = -rest_depth_4 + rest_level_4;
      real state_7 = state_row3[x];
      real eta_4 = rest_level_4 + state_7;
      real over_3 = -larger(bed_1,bed_4) + larger(eta_2,eta_4);
      real opening_3 = smaller(h_1,REAL(2.0)*over_3);
      real state_8 = state_row4[x];
      real rest_depth_5 = rest_depth_row2[x];
      real rest_level_5 = rest_level_row2[x];
      real bed_5 = -rest_depth_5 + rest_level_5;
      real state_9 = state_row5[x];
      real eta_5 = rest_level_5 + state_9;
      real over_4 = -larger(bed_5,bed_1) + larger(eta_2,eta_5);
      real opening_4 = smaller(h_1,REAL(2.0)*over_4);
      real centred_2 = chosen_1*(opening_3*state_6 + opening_4*state_8);
      real chosen_2 = choose(film_1 < h_1,centred_1*centred_1 + centred_2*centred_2,REAL(0.0));
      real new_2 = larger(records_2,chosen_2);
      real records_3 = records_row2[x];
      real first_level_1 = first_level_row0[x];
      real unmoved_level_1 = unmoved_level_row0[x];
      real shift_1 = -first_level_1 + unmoved_level_1;
      real chosen_3 = choose(state_1 > arrival_rise - shift_1 && records_3 < REAL(0.0),time,records_3);
      real hypsometry_1 = hypsometry_row0[x];
      real hypsometry_2 = hypsometry_row1[x];
      real hypsometry_3 = hypsometry_row2[x];
      real above_1 = -hypsometry_3 + unmoved_level_1;
      real stage_1 = above_1 + state_1;
      real held_1 = smaller(hypsometry_2,stage_1);
      real wave_depth_1 = (hypsometry_1*hypsometry_1)*larger(h_1,held_1);
      real rate_1 = latitudes_1*larger(magnitude(state_2),magnitude(state_4)) + per_dy*larger(magnitude(state_8),magnitude(state_6)) + sqrt(factor_1*wave_depth_1);
      real chosen_4 = choose(h_1 > dry_depth,per_cfl*rate_1,REAL(0.0));
      records_row0[x] = new_1;
      records_row1[x] = new_2;
      records_row2[x] = chosen_3;
      reduced0 = larger(reduced0, chosen_4);
    }
    rates[0][0][y] = reduced0;
  }
}
