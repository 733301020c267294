/* Add the forcing.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_force)
{
  FIELD(real, change, 0);
  FIELD(real, forcing, 1);
  const real dt = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(forcing_row0, forcing[0][y][x_0]);
    ROW(change_row0, change[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real forcing_1 = forcing_row0[x];
      real change_1 = change_row0[x];
      real new_1 = change_1 + dt*forcing_1;
      change_row0[x] = new_1;
    }
  }
}
