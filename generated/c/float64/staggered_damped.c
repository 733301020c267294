/* Keep the damped velocity.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_damped)
{
  FIELD(real, damped, 0);
  FIELD(real, state, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(damped_row0, damped[0][y][x_0]);
    ROW(damped_row1, damped[1][y][x_0]);
    ROW(state_row0, state[1][y][x_0]);
    ROW(state_row1, state[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real damped_1 = damped_row0[x];
      real damped_2 = damped_row1[x];
      state_row0[x] = damped_1;
      state_row1[x] = damped_2;
    }
  }
}
