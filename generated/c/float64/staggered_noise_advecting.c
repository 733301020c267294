/* The noise's velocity on the faces.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_noise_advecting)
{
  FIELD(real, advecting, 0);
  FIELD(real, depths, 1);
  FIELD(real, noise_velocity, 2);
  const real dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(depths_row0, depths[1][y][x_0]);
    ROW(depths_row1, depths[0][y][x_0]);
    ROW(noise_velocity_row0, noise_velocity[0][y][x_0]);
    ROW(depths_row2, depths[3][y][x_0]);
    ROW(depths_row3, depths[2][y][x_0]);
    ROW(noise_velocity_row1, noise_velocity[1][y][x_0]);
    ROW(noise_velocity_row2, noise_velocity[1][y - 1][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real depths_1 = depths_row0[x];
      real depths_2 = depths_row1[x];
      real noise_velocity_1 = noise_velocity_row0[x];
      real noise_velocity_2 = noise_velocity_row0[x - 1];
      real both_1 = noise_velocity_1 + noise_velocity_2;
      real chosen_1 = choose(dry_depth < smaller(depths_1,depths_2),REAL(0.5)*both_1,REAL(0.0));
      real depths_3 = depths_row2[x];
      real depths_4 = depths_row3[x];
      real noise_velocity_3 = noise_velocity_row1[x];
      real noise_velocity_4 = noise_velocity_row2[x];
      real both_2 = noise_velocity_3 + noise_velocity_4;
      real chosen_2 = choose(dry_depth < smaller(depths_3,depths_4),REAL(0.5)*both_2,REAL(0.0));
      advecting_row0[x] = chosen_1;
      advecting_row1[x] = chosen_2;
    }
  }
}
