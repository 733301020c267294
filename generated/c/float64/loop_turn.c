/* Another turn is wanted.
   Written by `lugen generate`; do not edit. */
KERNEL(loop_turn)
{
  const int most = ints[slot[0]];
  const int turns = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int new_1 = turns + 1;
      int new_2 = ilarger(most,turns + 1);
      int r0 = slot[1];
      ints[r0] = new_1;
      int r1 = slot[0];
      ints[r1] = new_2;
    }
  }
}
