/* A multiple of a plane.
   Written by `lugen generate`; do not edit. */
KERNEL(copy)
{
  FIELD(float, source, 0);
  FIELD(float, target, 1);
  const float factor = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float source_1 = source[0][y][x];
      float new_1 = factor*source_1;
      target[0][y][x] = new_1;
    }
  }
}
