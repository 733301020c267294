/* The velocity without its shortest waves.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_damping_linear)
{
  FIELD(real, damped, 0);
  FIELD(real, diffusion, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, state, 3);
  FIELD(real, still, 4);
  const real dry_depth = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real latitudes_2 = latitudes[2][y][0];
    real latitudes_3 = latitudes[1][y][0];
    real latitudes_4 = latitudes[2][y - 1][0];
    real latitudes_5 = latitudes[1][y - 1][0];
    real latitudes_6 = latitudes[0][y - 1][0];
    ROW(state_row0, state[1][y][x_0]);
    ROW(still_row0, still[1][y][x_0]);
    ROW(diffusion_row0, diffusion[1][y + 1][x_0]);
    ROW(diffusion_row1, diffusion[1][y][x_0]);
    ROW(diffusion_row2, diffusion[0][y][x_0]);
    ROW(state_row1, state[2][y][x_0]);
    ROW(still_row1, still[2][y][x_0]);
    ROW(diffusion_row3, diffusion[1][y - 1][x_0]);
    ROW(diffusion_row4, diffusion[0][y - 1][x_0]);
    ROW(damped_row0, damped[0][y][x_0]);
    ROW(damped_row1, damped[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      real still_1 = still_row0[x];
      real diffusion_1 = diffusion_row0[x];
      real diffusion_2 = diffusion_row1[x];
      real net_1 = diffusion_1*latitudes_2 - diffusion_2*latitudes_3;
      real diffusion_3 = diffusion_row2[x];
      real diffusion_4 = diffusion_row2[x + 1];
      real net_2 = -diffusion_3 + diffusion_4;
      real div_1 = latitudes_1*net_2 + net_1*per_dy;
      real diffusion_5 = diffusion_row0[x - 1];
      real diffusion_6 = diffusion_row1[x - 1];
      real net_3 = diffusion_5*latitudes_2 - diffusion_6*latitudes_3;
      real diffusion_7 = diffusion_row2[x - 1];
      real net_4 = diffusion_3 - diffusion_7;
      real div_2 = latitudes_1*net_4 + net_3*per_dy;
      real push_1 = -div_1 + div_2;
      real chosen_1 = choose(still_1 > dry_depth,latitudes_1*push_1,REAL(0.0));
      real new_1 = chosen_1 + state_1;
      real state_2 = state_row1[x];
      real still_2 = still_row1[x];
      real diffusion_8 = diffusion_row3[x];
      real net_5 = diffusion_2*latitudes_4 - diffusion_8*latitudes_5;
      real diffusion_9 = diffusion_row4[x];
      real diffusion_10 = diffusion_row4[x + 1];
      real net_6 = diffusion_10 - diffusion_9;
      real div_3 = latitudes_6*net_6 + net_5*per_dy;
      real push_2 = -div_1 + div_3;
      real chosen_2 = choose(still_2 > dry_depth,per_dy*push_2,REAL(0.0));
      real new_2 = chosen_2 + state_2;
      damped_row0[x] = new_1;
      damped_row1[x] = new_2;
    }
  }
}
