/* The velocity without its shortest waves.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_damping)
{
  FIELD(double, damped, 0);
  FIELD(double, depths, 1);
  FIELD(double, diffusion, 2);
  FIELD(double, latitudes, 3);
  FIELD(double, state, 4);
  const double dry_depth = reals[slot[0]];
  const double per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[0][y][0];
    double latitudes_2 = latitudes[2][y][0];
    double latitudes_3 = latitudes[1][y][0];
    double latitudes_4 = latitudes[2][y - 1][0];
    double latitudes_5 = latitudes[1][y - 1][0];
    double latitudes_6 = latitudes[0][y - 1][0];
    ROW(state_row0, state[1][y][x_0]);
    ROW(depths_row0, depths[1][y][x_0]);
    ROW(depths_row1, depths[0][y][x_0]);
    ROW(diffusion_row0, diffusion[1][y + 1][x_0]);
    ROW(diffusion_row1, diffusion[1][y][x_0]);
    ROW(diffusion_row2, diffusion[0][y][x_0]);
    ROW(state_row1, state[2][y][x_0]);
    ROW(depths_row2, depths[3][y][x_0]);
    ROW(depths_row3, depths[2][y][x_0]);
    ROW(diffusion_row3, diffusion[1][y - 1][x_0]);
    ROW(diffusion_row4, diffusion[0][y - 1][x_0]);
    ROW(damped_row0, damped[0][y][x_0]);
    ROW(damped_row1, damped[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state_row0[x];
      double depths_1 = depths_row0[x];
      double depths_2 = depths_row1[x];
      double diffusion_1 = diffusion_row0[x];
      double diffusion_2 = diffusion_row1[x];
      double net_1 = diffusion_1*latitudes_2 - diffusion_2*latitudes_3;
      double diffusion_3 = diffusion_row2[x];
      double diffusion_4 = diffusion_row2[x + 1];
      double net_2 = -diffusion_3 + diffusion_4;
      double div_1 = latitudes_1*net_2 + net_1*per_dy;
      double diffusion_5 = diffusion_row0[x - 1];
      double diffusion_6 = diffusion_row1[x - 1];
      double net_3 = diffusion_5*latitudes_2 - diffusion_6*latitudes_3;
      double diffusion_7 = diffusion_row2[x - 1];
      double net_4 = diffusion_3 - diffusion_7;
      double div_2 = latitudes_1*net_4 + net_3*per_dy;
      double push_1 = -div_1 + div_2;
      double chosen_1 = choose(dry_depth < smaller(depths_1,depths_2),latitudes_1*push_1,0.0);
      double new_1 = chosen_1 + state_1;
      double state_2 = state_row1[x];
      double depths_3 = depths_row2[x];
      double depths_4 = depths_row3[x];
      double diffusion_8 = diffusion_row3[x];
      double net_5 = diffusion_2*latitudes_4 - diffusion_8*latitudes_5;
      double diffusion_9 = diffusion_row4[x];
      double diffusion_10 = diffusion_row4[x + 1];
      double net_6 = diffusion_10 - diffusion_9;
      double div_3 = latitudes_6*net_6 + net_5*per_dy;
      double push_2 = -div_1 + div_3;
      double chosen_2 = choose(dry_depth < smaller(depths_3,depths_4),per_dy*push_2,0.0);
      double new_2 = chosen_2 + state_2;
      damped_row0[x] = new_1;
      damped_row1[x] = new_2;
    }
  }
}
