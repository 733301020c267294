/* The noise's velocity on the faces.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_noise_carrier)
{
  FIELD(float, carrier, 0);
  FIELD(float, depths, 1);
  FIELD(float, noise_velocity, 2);
  const float dry_depth = reals[slot[0]];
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
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(carrier_row1, carrier[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float depths_1 = depths_row0[x];
      float depths_2 = depths_row1[x];
      float noise_velocity_1 = noise_velocity_row0[x];
      float noise_velocity_2 = noise_velocity_row0[x - 1];
      float both_1 = noise_velocity_1 + noise_velocity_2;
      float chosen_1 = choose(dry_depth < smaller(depths_1,depths_2),0.5f*both_1,0.0f);
      float depths_3 = depths_row2[x];
      float depths_4 = depths_row3[x];
      float noise_velocity_3 = noise_velocity_row1[x];
      float noise_velocity_4 = noise_velocity_row2[x];
      float both_2 = noise_velocity_3 + noise_velocity_4;
      float chosen_2 = choose(dry_depth < smaller(depths_3,depths_4),0.5f*both_2,0.0f);
      carrier_row0[x] = chosen_1;
      carrier_row1[x] = chosen_2;
    }
  }
}
