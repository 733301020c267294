/* Start an inversion on a moved grid.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_begin)
{
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int new_1 = 1;
      int new_2 = 0;
      real new_3 = REAL(1.0);
      int r0 = slot[1];
      ints[r0] = new_1;
      int r1 = slot[0];
      ints[r1] = new_2;
      int r2 = slot[2];
      reals[r2] = new_3;
    }
  }
}
