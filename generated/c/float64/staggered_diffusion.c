/* K ∇d.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_diffusion)
{
  FIELD(real, depths, 0);
  FIELD(real, diffusion, 1);
  FIELD(real, divergence, 2);
  FIELD(real, latitudes, 3);
  FIELD(real, rest_depth, 4);
  FIELD(real, state, 5);
  const real dry_depth = reals[slot[0]];
  const real dt = reals[slot[1]];
  const int east = ints[slot[2]];
  const real gravity = reals[slot[3]];
  const int north = ints[slot[4]];
  const real per_dy = reals[slot[5]];
  const int south = ints[slot[6]];
  const real strength = reals[slot[7]];
  const int west = ints[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real per_area_1 = latitudes_1*latitudes_1 + per_dy*per_dy;
    real factor_1 = gravity*per_area_1*(dt*dt);
    real factor_2 = REAL(0.0625)/per_area_1;
    real length_1 = REAL(1.0)/larger(REAL(1e-09),latitudes_1);
    real length_2 = REAL(1.0)/larger(REAL(1e-09),per_dy);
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
      real rest_depth_1 = rest_depth_row0[x - 1];
      real state_1 = state_row0[x - 1];
      real h_1 = rest_depth_1 + state_1;
      real rest_depth_2 = rest_depth_row0[x];
      real state_2 = state_row0[x];
      real h_2 = rest_depth_2 + state_2;
      real depths_1 = depths_row0[x];
      real depths_2 = depths_row1[x];
      real chosen_1 = choose(south <= y && west <= x + x_0 - 1 && east > x + x_0 - 1 && north > y,REAL(1.0),REAL(0.0));
      real chosen_2 = choose(south <= y && west <= x + x_0 && east > x + x_0 && north > y,REAL(1.0),REAL(0.0));
      real divergence_1 = divergence_row0[x - 1];
      real divergence_2 = divergence_row0[x];
      real change_1 = dt*larger(magnitude(divergence_1),magnitude(divergence_2));
      real held_1 = smaller(REAL(1.0),REAL(1.4285714285714286) - REAL(14.285714285714286)*change_1/larger(REAL(1e-30),smaller(depths_1,depths_2)*sqrt(factor_1*smaller(depths_1,depths_2))));
      real ramp_1 = larger(REAL(0.0),held_1);
      real K_1 = chosen_1*chosen_2*factor_2*ramp_1*strength*smaller(REAL(1.0),REAL(2.0)*sqrt(factor_1*smaller(depths_1,depths_2)))/larger(larger(h_1,h_2),dry_depth);
      real step_1 = -divergence_1 + divergence_2;
      real new_1 = K_1*length_1*step_1;
      real rest_depth_3 = rest_depth_row1[x];
      real state_3 = state_row1[x];
      real h_3 = rest_depth_3 + state_3;
      real depths_3 = depths_row2[x];
      real depths_4 = depths_row3[x];
      real chosen_3 = choose(south <= y - 1 && west <= x + x_0 && east > x + x_0 && north > y - 1,REAL(1.0),REAL(0.0));
      real divergence_3 = divergence_row1[x];
      real change_2 = dt*larger(magnitude(divergence_3),magnitude(divergence_2));
      real held_2 = smaller(REAL(1.0),REAL(1.4285714285714286) - REAL(14.285714285714286)*change_2/larger(REAL(1e-30),smaller(depths_3,depths_4)*sqrt(factor_1*smaller(depths_3,depths_4))));
      real ramp_2 = larger(REAL(0.0),held_2);
      real K_2 = chosen_2*chosen_3*factor_2*ramp_2*strength*smaller(REAL(1.0),REAL(2.0)*sqrt(factor_1*smaller(depths_3,depths_4)))/larger(larger(h_3,h_2),dry_depth);
      real step_2 = divergence_2 - divergence_3;
      real new_2 = K_2*length_2*step_2;
      diffusion_row0[x] = new_1;
      diffusion_row1[x] = new_2;
    }
  }
}
