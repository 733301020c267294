/* The nest has caught up.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_end)
{
  const int failure = ints[slot[0]];
  const int parent_running = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int new_1 = 0;
      int new_2 = failure;
      int chosen_1 = ichoose(failure != 0,0,parent_running);
      int r0 = slot[3];
      ints[r0] = new_1;
      int r1 = slot[1];
      ints[r1] = new_2;
      int r2 = slot[2];
      ints[r2] = chosen_1;
    }
  }
}
