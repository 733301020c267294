/* The noise's displacement.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_displacement)
{
  FIELD(float, displacement, 0);
  FIELD(float, noise, 1);
  const float dt = reals[slot[0]];
  const float per_dx = reals[slot[1]];
  const float per_dy = reals[slot[2]];
  const float root_step = reals[slot[3]];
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
      float noise_1 = noise_row0[x];
      float noise_2 = noise_row1[x];
      float new_1 = per_dx*(dt*noise_1 + noise_2*root_step);
      float noise_3 = noise_row2[x];
      float noise_4 = noise_row3[x];
      float new_2 = per_dy*(dt*noise_3 + noise_4*root_step);
      displacement_row0[x] = new_1;
      displacement_row1[x] = new_2;
    }
  }
}
