/* The level, with the pressure's head.
   Written by `lugen generate`; do not edit. */
KERNEL(air_head)
{
  FIELD(real, air, 0);
  FIELD(real, loaded, 1);
  FIELD(real, unloaded, 2);
  const real per_weight = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(unloaded_row0, unloaded[0][y][x_0]);
    ROW(air_row0, air[2][y][x_0]);
    ROW(loaded_row0, loaded[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real unloaded_1 = unloaded_row0[x];
      real air_1 = air_row0[x];
      real head_1 = air_1*per_weight;
      real new_1 = head_1 + unloaded_1;
      loaded_row0[x] = new_1;
    }
  }
}
