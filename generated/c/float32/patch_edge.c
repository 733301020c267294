/* A neighbour's cells, as ghost cells.
   Written by `lugen generate`; do not edit. */
KERNEL(patch_edge)
{
  FIELD(float, source, 0);
  FIELD(float, target, 1);
  const int right = ints[slot[0]];
  const int up = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(source_row0, source[0][up + y][right + x_0]);
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float source_1 = source_row0[x];
      target_row0[x] = source_1;
    }
  }
}
