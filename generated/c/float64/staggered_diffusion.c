/* K ∇d.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_diffusion)
{
  FIELD(double, depths, 0);
  FIELD(double, diffusion, 1);
  FIELD(double, divergence, 2);
  FIELD(double, latitudes, 3);
  FIELD(double, rest_depth, 4);
  FIELD(double, state, 5);
  const double dry_depth = reals[slot[0]];
  const double dt = reals[slot[1]];
  const int east = ints[slot[2]];
  const double gravity = reals[slot[3]];
  const int north = ints[slot[4]];
  const double per_dy = reals[slot[5]];
  const int south = ints[slot[6]];
  const double strength = reals[slot[7]];
  const int west = ints[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[0][y][0];
    double per_area_1 = latitudes_1*latitudes_1 + per_dy*per_dy;
    double factor_1 = gravity*per_area_1*(dt*dt);
    double factor_2 = 0.0625/per_area_1;
    double length_1 = 1.0/larger(1e-09,latitudes_1);
    double length_2 = 1.0/larger(1e-09,per_dy);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(depths_row0, depths[1][y][x_0]);
    ROW(depths_row1, depths[0][y][x_0]);
    ROW(divergence_row0, divergence[0][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(depths_row2, depths[3][y][x_0]);
    ROW(depths_row3, depths[2][y][x_0]);
    ROW(divergence_row1, divergence[0][y - 1][x_0]);
    ROW(diffusion_row0, diffusion[0][y][x_0]);
    ROW(diffusion_row1, diffusion[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x - 1];
      double state_1 = state_row0[x - 1];
      double h_1 = rest_depth_1 + state_1;
      double rest_depth_2 = rest_depth_row0[x];
      double state_2 = state_row0[x];
      double h_2 = rest_depth_2 + state_2;
      double depths_1 = depths_row0[x];
      double depths_2 = depths_row1[x];
      double chosen_1 = choose(south <= y && west <= x + x_0 - 1 && east > x + x_0 - 1 && north > y,1.0,0.0);
      double chosen_2 = choose(south <= y && west <= x + x_0 && east > x + x_0 && north > y,1.0,0.0);
      double divergence_1 = divergence_row0[x - 1];
      double divergence_2 = divergence_row0[x];
      double change_1 = dt*larger(magnitude(divergence_1),magnitude(divergence_2));
      double held_1 = smaller(1.0,1.4285714285714286 - 14.285714285714286*change_1/larger(1e-30,smaller(depths_1,depths_2)*sqrt(factor_1*smaller(depths_1,depths_2))));
      double ramp_1 = larger(0.0,held_1);
      double K_1 = chosen_1*chosen_2*factor_2*ramp_1*strength*smaller(1.0,2.0*sqrt(factor_1*smaller(depths_1,depths_2)))/larger(larger(h_1,h_2),dry_depth);
      double step_1 = -divergence_1 + divergence_2;
      double new_1 = K_1*length_1*step_1;
      double rest_depth_3 = rest_depth_row1[x];
      double state_3 = state_row1[x];
      double h_3 = rest_depth_3 + state_3;
      double depths_3 = depths_row2[x];
      double depths_4 = depths_row3[x];
      double chosen_3 = choose(south <= y - 1 && west <= x + x_0 && east > x + x_0 && north > y - 1,1.0,0.0);
      double divergence_3 = divergence_row1[x];
      double change_2 = dt*larger(magnitude(divergence_3),magnitude(divergence_2));
      double held_2 = smaller(1.0,1.4285714285714286 - 14.285714285714286*change_2/larger(1e-30,smaller(depths_3,depths_4)*sqrt(factor_1*smaller(depths_3,depths_4))));
      double ramp_2 = larger(0.0,held_2);
      double K_2 = chosen_2*chosen_3*factor_2*ramp_2*strength*smaller(1.0,2.0*sqrt(factor_1*smaller(depths_3,depths_4)))/larger(larger(h_3,h_2),dry_depth);
      double step_2 = divergence_2 - divergence_3;
      double new_2 = K_2*length_2*step_2;
      diffusion_row0[x] = new_1;
      diffusion_row1[x] = new_2;
    }
  }
}
