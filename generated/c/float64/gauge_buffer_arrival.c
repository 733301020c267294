/* Whether a member has reached a reading.
   Written by `lugen generate`; do not edit. */
KERNEL(gauge_buffer_arrival)
{
  const int failure = ints[slot[2]];
  const int running = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int chosen_1 = ichoose(failure == 0 && running == 0,1,0);
      int chosen_2 = ichoose(failure == 0,1,0);
      int r0 = slot[0];
      ints[r0] = chosen_1;
      int r1 = slot[1];
      ints[r1] = chosen_2;
    }
  }
}
