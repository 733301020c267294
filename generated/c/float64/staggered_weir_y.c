/* No more than critical flow onto a crest.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_weir_y)
{
  FIELD(real, advecting, 0);
  FIELD(real, crests, 1);
  FIELD(real, depths, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, rest_level, 4);
  FIELD(real, state, 5);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real factor_1 = REAL(0.005)*gravity;
    ROW(advecting_row0, advecting[1][y][x_0]);
    ROW(depths_row0, depths[2][y][x_0]);
    ROW(depths_row1, depths[3][y][x_0]);
    ROW(crests_row0, crests[1][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(rest_level_row0, rest_level[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y][x_0]);
    ROW(state_row2, state[2][y + 1][x_0]);
    ROW(state_row3, state[2][y - 1][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real advecting_1 = advecting_row0[x];
      real depths_1 = depths_row0[x];
      real depths_2 = depths_row1[x];
      real face_depth_1 = depths_1 + depths_2;
      real surplus_1 = -REAL(0.5)*face_depth_1*factor_1 + advecting_1*advecting_1;
      real crests_1 = crests_row0[x];
      real upward_1 = advecting_1*crests_1;
      if (smaller(surplus_1,upward_1) > REAL(0.0))
      {
        real chosen_1 = choose(crests_1 > REAL(0.0),REAL(1.0),-REAL(1.0));
        real rest_depth_1 = rest_depth_row0[x];
        real state_1 = state_row0[x];
        real h_1 = rest_depth_1 + state_1;
        real rest_depth_2 = rest_depth_row1[x];
        real state_2 = state_row1[x];
        real h_2 = rest_depth_2 + state_2;
        real rest_level_1 = rest_level_row0[x];
        real rest_level_2 = rest_level_row1[x];
        real step_1 = -rest_level_1 + rest_level_2;
        real step_2 = state_1 - state_2;
        real surface_step_1 = step_1 + step_2;
        real rising_1 = REAL(0.5)*chosen_1 + REAL(0.5);
        real falling_1 = REAL(1.0) - rising_1;
        real sided_1 = falling_1*smaller(h_1,h_2 + surface_step_1) + rising_1*smaller(h_2,h_1 - surface_step_1);
        real state_3 = state_row2[x];
        real state_4 = state_row3[x];
        real sided_2 = falling_1*state_3 + rising_1*state_4;
        real base_1 = larger(REAL(0.0),chosen_1*sided_2);
        real approach_1 = (base_1*base_1)/gravity;
        real critical_depth_1 = REAL(0.3333333333333333)*larger(REAL(0.0),REAL(2.0)*sided_1 + approach_1);
        real sided_3 = depths_1*rising_1 + depths_2*falling_1;
        real most_1 = critical_depth_1*magnitude(crests_1)*sqrt(critical_depth_1*gravity)/larger(REAL(1e-30),sided_3);
        real sided_4 = falling_1*h_1 + h_2*rising_1;
        real held_1 = smaller(REAL(1.0),REAL(10.0)*sided_4/larger(sided_1,dry_depth) - REAL(10.0));
        real ramp_1 = larger(REAL(0.0),held_1);
        real excess_1 = ramp_1*larger(REAL(0.0),-most_1 + magnitude(advecting_1));
        real new_1 = advecting_1 - chosen_1*excess_1;
        advecting_row0[x] = new_1;
      }
    }
  }
}
