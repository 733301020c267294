/* Primitive variables.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_cells_noisy)
{
  FIELD(double, bed, 0);
  FIELD(double, cells, 1);
  FIELD(double, noise, 2);
  FIELD(double, state, 3);
  const double dry_depth = reals[slot[0]];
  const double dt = reals[slot[1]];
  const double gravity = reals[slot[2]];
  const double root_step = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double bed_1 = bed[0][y][x];
      double state_1 = state[0][y][x];
      double eta_1 = bed_1 + state_1;
      double state_2 = state[1][y][x];
      double per_depth_1 = 1.0/larger(state_1,dry_depth);
      double u_1 = per_depth_1*state_2;
      double state_3 = state[2][y][x];
      double v_1 = per_depth_1*state_3;
      double c_1 = sqrt(gravity*state_1);
      double noise_1 = noise[2][y][x];
      double noise_2 = noise[0][y][x];
      double chosen_1 = choose(state_1 > dry_depth,dt*noise_1 + noise_2*root_step,0.0);
      double noise_3 = noise[3][y][x];
      double noise_4 = noise[1][y][x];
      double chosen_2 = choose(state_1 > dry_depth,dt*noise_3 + noise_4*root_step,0.0);
      cells[0][y][x] = eta_1;
      cells[1][y][x] = u_1;
      cells[2][y][x] = v_1;
      cells[3][y][x] = c_1;
      cells[4][y][x] = chosen_1;
      cells[5][y][x] = chosen_2;
    }
  }
}
