/* K ∇d.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_diffusion_linear)
{
  FIELD(real, diffusion, 0);
  FIELD(real, divergence, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, still, 3);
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
    ROW(still_row0, still[0][y][x_0]);
    ROW(still_row1, still[1][y][x_0]);
    ROW(divergence_row0, divergence[0][y][x_0]);
    ROW(still_row2, still[0][y - 1][x_0]);
    ROW(still_row3, still[2][y][x_0]);
    ROW(divergence_row1, divergence[0][y - 1][x_0]);
    ROW(diffusion_row0, diffusion[0][y][x_0]);
    ROW(diffusion_row1, diffusion[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real still_2 = still_row0[x - 1];
      real still_3 = still_row1[x];
      real chosen_1 = choose(south <= y && west <= x + x_0 - 1 && east > x + x_0 - 1 && north > y,REAL(1.0),REAL(0.0));
      real chosen_2 = choose(south <= y && west <= x + x_0 && east > x + x_0 && north > y,REAL(1.0),REAL(0.0));
      real K_1 = chosen_1*chosen_2*factor_2*strength*smaller(REAL(1.0),REAL(2.0)*sqrt(factor_1*still_3))/larger(larger(still_1,still_2),dry_depth);
      real divergence_1 = divergence_row0[x - 1];
      real divergence_2 = divergence_row0[x];
      real step_1 = -divergence_1 + divergence_2;
      real new_1 = K_1*length_1*step_1;
      real still_4 = still_row2[x];
      real still_5 = still_row3[x];
      real chosen_3 = choose(south <= y - 1 && west <= x + x_0 && east > x + x_0 && north > y - 1,REAL(1.0),REAL(0.0));
      real K_2 = chosen_2*chosen_3*factor_2*strength*smaller(REAL(1.0),REAL(2.0)*sqrt(factor_1*still_5))/larger(larger(still_4,still_1),dry_depth);
      real divergence_3 = divergence_row1[x];
      real step_2 = divergence_2 - divergence_3;
      real new_2 = K_2*length_2*step_2;
      diffusion_row0[x] = new_1;
      diffusion_row1[x] = new_2;
    }
  }
}
