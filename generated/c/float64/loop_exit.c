/* Hold a member that has not finished.
   Written by `lugen generate`; do not edit. */
KERNEL(loop_exit)
{
  const int held = ints[slot[0]];
  const int number = ints[slot[1]];
  const int wanted = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int chosen_1 = ichoose(held == 0 && wanted != 0,number,held);
      int r0 = slot[0];
      ints[r0] = chosen_1;
    }
  }
}
