/* The time that a transport may span.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_seldom_limit)
{
  FIELD(real, latitudes, 0);
  FIELD(real, noise, 1);
  FIELD(real, rates, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  const real dry_depth = reals[slot[0]];
  const real per_cfl = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real reduced0 = GOING_ON ? rates[0][0][y] : 0;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(noise_row0, noise[3][y][x_0]);
    ROW(noise_row1, noise[2][y][x_0]);
    ROW(noise_row2, noise[4][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real noise_1 = noise_row0[x];
      real noise_2 = noise_row1[x];
      real steady_1 = per_cfl*(latitudes_1*magnitude(noise_2) + per_dy*magnitude(noise_1));
      real noise_3 = noise_row2[x];
      real random_1 = REAL(4.5)*noise_3*(per_cfl*per_cfl);
      real noisy_rate_1 = random_1 + steady_1 + sqrt(random_1*(REAL(2.0)*steady_1 + random_1));
      real chosen_1 = choose(h_1 > dry_depth,noisy_rate_1,REAL(0.0));
      reduced0 = larger(reduced0, chosen_1);
    }
    rates[0][0][y] = reduced0;
  }
}
