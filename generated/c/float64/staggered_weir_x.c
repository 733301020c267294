/* No more than critical flow onto a crest.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_weir_x)
{
  FIELD(double, carrier, 0);
  FIELD(double, crests, 1);
  FIELD(double, depths, 2);
  FIELD(double, rest_depth, 3);
  FIELD(double, rest_level, 4);
  FIELD(double, state, 5);
  const double dry_depth = reals[slot[0]];
  const double gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double factor_1 = 0.005*gravity;
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(crests_row0, crests[0][y][x_0]);
    ROW(depths_row0, depths[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double carrier_1 = carrier_row0[x];
      double crests_1 = crests_row0[x];
      double squared_1 = carrier_1*carrier_1;
      double depths_1 = depths_row0[x];
      double depths_2 = depths_row1[x];
      double face_depth_1 = depths_1 + depths_2;
      if (squared_1 > 0.5*face_depth_1*factor_1 && carrier_1*crests_1 > 0.0)
      {
        double chosen_1 = choose(crests_1 > 0.0,1.0,-1.0);
        double rest_depth_1 = rest_depth_row0[x];
        double state_1 = state_row0[x];
        double h_1 = rest_depth_1 + state_1;
        double rest_depth_2 = rest_depth_row0[x - 1];
        double state_2 = state_row0[x - 1];
        double h_2 = rest_depth_2 + state_2;
        double rest_level_1 = rest_level_row0[x - 1];
        double rest_level_2 = rest_level_row0[x];
        double step_1 = -rest_level_1 + rest_level_2;
        double step_2 = state_1 - state_2;
        double surface_step_1 = step_1 + step_2;
        double rising_1 = 0.5*chosen_1 + 0.5;
        double falling_1 = 1.0 - rising_1;
        double sided_1 = falling_1*smaller(h_1,h_2 + surface_step_1) + rising_1*smaller(h_2,h_1 - surface_step_1);
        double state_3 = state_row1[x + 1];
        double state_4 = state_row1[x - 1];
        double sided_2 = falling_1*state_3 + rising_1*state_4;
        double base_1 = larger(0.0,chosen_1*sided_2);
        double approach_1 = (base_1*base_1)/gravity;
        double critical_depth_1 = 0.3333333333333333*larger(0.0,2.0*sided_1 + approach_1);
        double sided_3 = depths_1*rising_1 + depths_2*falling_1;
        double most_1 = critical_depth_1*magnitude(crests_1)*sqrt(critical_depth_1*gravity)/larger(1e-30,sided_3);
        double sided_4 = falling_1*h_1 + h_2*rising_1;
        double held_1 = smaller(1.0,10.0*sided_4/larger(sided_1,dry_depth) - 10.0);
        double ramp_1 = larger(0.0,held_1);
        double excess_1 = ramp_1*larger(0.0,-most_1 + magnitude(carrier_1));
        double new_1 = carrier_1 - chosen_1*excess_1;
        carrier_row0[x] = new_1;
      }
    }
  }
}
