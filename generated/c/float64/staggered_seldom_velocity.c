/* The noise of several steps, as a velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_seldom_velocity)
{
  FIELD(real, noise, 0);
  FIELD(real, noise_velocity, 1);
  FIELD(real, rest_depth, 2);
  FIELD(real, state, 3);
  const real dry_depth = reals[slot[0]];
  const real dt = reals[slot[1]];
  const real owed_root = reals[slot[2]];
  const real root_step = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real random_1 = owed_root/dt;
    real steps_paid_1 = (owed_root*owed_root)/((root_step*root_step));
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
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real noise_1 = noise_row0[x];
      real noise_2 = noise_row1[x];
      real chosen_1 = choose(h_1 > dry_depth,noise_1*random_1 + noise_2*steps_paid_1,REAL(0.0));
      real noise_3 = noise_row2[x];
      real noise_4 = noise_row3[x];
      real chosen_2 = choose(h_1 > dry_depth,noise_3*random_1 + noise_4*steps_paid_1,REAL(0.0));
      noise_velocity_row0[x] = chosen_1;
      noise_velocity_row1[x] = chosen_2;
    }
  }
}
