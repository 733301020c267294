/* Begin a loop, or go on with it.
   Written by `lugen generate`; do not edit. */
KERNEL(loop_entry)
{
  const int held = ints[slot[0]];
  const int most = ints[slot[1]];
  const int number = ints[slot[2]];
  const int turns = ints[slot[3]];
  const int wanted = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int chosen_1 = ichoose(wanted != 0,1,0);
      int chosen_2 = ichoose(held == 0,chosen_1,turns);
      int new_1 = ilarger(chosen_2,most);
      int chosen_3 = ichoose(held == number,0,held);
      int r0 = slot[3];
      ints[r0] = chosen_2;
      int r1 = slot[1];
      ints[r1] = new_1;
      int r2 = slot[0];
      ints[r2] = chosen_3;
    }
  }
}
