/* Stop a member whose grid has folded.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_verdict)
{
  FIELD(real, folds, 0);
  const int row_count = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real largest_1 = largest(&folds[0][0][0],row_count);
      int chosen_1 = ichoose(largest_1 > REAL(0.0),3,0);
      int chosen_2 = ichoose(largest_1 <= REAL(0.0),1,0);
      int r0 = slot[0];
      ints[r0] = chosen_1;
      int r1 = slot[2];
      ints[r1] = chosen_2;
    }
  }
}
