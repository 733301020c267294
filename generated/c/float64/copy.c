/* A multiple of a plane.
   Written by `lugen generate`; do not edit. */
KERNEL(copy)
{
  FIELD(real, source, 0);
  FIELD(real, target, 1);
  const real factor = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(source_row0, source[0][y][x_0]);
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real source_1 = source_row0[x];
      real new_1 = factor*source_1;
      target_row0[x] = new_1;
    }
  }
}
