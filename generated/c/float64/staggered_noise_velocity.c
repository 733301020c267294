/* The noise of the attempt, as a velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_noise_velocity)
{
  FIELD(double, noise, 0);
  FIELD(double, noise_velocity, 1);
  FIELD(double, rest_depth, 2);
  FIELD(double, state, 3);
  const double dry_depth = reals[slot[0]];
  const double dt = reals[slot[1]];
  const double root_step = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double per_dt_1 = 1.0/dt;
    double random_1 = per_dt_1*root_step;
    double steady_1 = dt*per_dt_1;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(noise_row0, noise[0][y][x_0]);
    ROW(noise_row1, noise[2][y][x_0]);
    ROW(noise_row2, noise[1][y][x_0]);
    ROW(noise_row3, noise[3][y][x_0]);
    ROW(noise_velocity_row0, noise_velocity[0][y][x_0]);
    ROW(noise_velocity_row1, noise_velocity[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double noise_1 = noise_row0[x];
      double noise_2 = noise_row1[x];
      double chosen_1 = choose(h_1 > dry_depth,noise_1*random_1 + noise_2*steady_1,0.0);
      double noise_3 = noise_row2[x];
      double noise_4 = noise_row3[x];
      double chosen_2 = choose(h_1 > dry_depth,noise_3*random_1 + noise_4*steady_1,0.0);
      noise_velocity_row0[x] = chosen_1;
      noise_velocity_row1[x] = chosen_2;
    }
  }
}
