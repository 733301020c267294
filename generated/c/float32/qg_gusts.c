/* The noise's displacement.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_gusts)
{
  FIELD(float, gusts, 0);
  FIELD(float, noise, 1);
  const float dt = reals[slot[0]];
  const float per_dx = reals[slot[1]];
  const float per_dy = reals[slot[2]];
  const float root_step = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float noise_1 = noise[2][y][x];
      float noise_2 = noise[0][y][x];
      float new_1 = per_dx*(dt*noise_1 + noise_2*root_step);
      float noise_3 = noise[3][y][x];
      float noise_4 = noise[1][y][x];
      float new_2 = per_dy*(dt*noise_3 + noise_4*root_step);
      gusts[0][y][x] = new_1;
      gusts[1][y][x] = new_2;
    }
  }
}
