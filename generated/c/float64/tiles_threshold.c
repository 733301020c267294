/* The height of a wave that wakes no tile.
   Written by `lugen generate`; do not edit. */
KERNEL(tiles_threshold)
{
  FIELD(real, highest, 0);
  FIELD(real, neglected, 1);
  const int rows = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real largest_1 = largest(&highest[0][0][0],rows);
    real new_1 = smaller(REAL(1e-05),REAL(2e-06)*sqrt(largest_1));
    for (int x = x_m; x <= x_M; x += 1)
    {
      neglected[0][0][0] = new_1;
    }
  }
}
