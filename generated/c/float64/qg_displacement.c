/* The noise's displacement.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_displacement)
{
  FIELD(real, displacement, 0);
  FIELD(real, noise, 1);
  const real dt = reals[slot[0]];
  const real per_dx = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  const real root_step = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(noise_row0, noise[2][y][x_0]);
    ROW(noise_row1, noise[0][y][x_0]);
    ROW(noise_row2, noise[3][y][x_0]);
    ROW(noise_row3, noise[1][y][x_0]);
    ROW(displacement_row0, displacement[0][y][x_0]);
    ROW(displacement_row1, displacement[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real noise_1 = noise_row0[x];
      real noise_2 = noise_row1[x];
      real new_1 = per_dx*(dt*noise_1 + noise_2*root_step);
      real noise_3 = noise_row2[x];
      real noise_4 = noise_row3[x];
      real new_2 = per_dy*(dt*noise_3 + noise_4*root_step);
      displacement_row0[x] = new_1;
      displacement_row1[x] = new_2;
    }
  }
}
