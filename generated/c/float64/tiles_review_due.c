/* Whether the tiles are reviewed now.
   Written by `lugen generate`; do not edit. */
KERNEL(tiles_review_due)
{
  FIELD(real, lag, 0);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real lag_1 = lag[0][0][0];
      int chosen_1 = ichoose(lag_1 <= REAL(0.0),1,0);
      int r0 = slot[0];
      ints[r0] = chosen_1;
    }
  }
}
