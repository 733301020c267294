/* Whether the grid has kept another step.
   Written by `lugen generate`; do not edit. */
KERNEL(conduit_due)
{
  const int conduits_seen = ints[slot[1]];
  const int failure = ints[slot[2]];
  const int steps = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int new_1 = steps;
      int chosen_1 = ichoose(failure == 0 && conduits_seen < steps,1,0);
      int r0 = slot[1];
      ints[r0] = new_1;
      int r1 = slot[0];
      ints[r1] = chosen_1;
    }
  }
}
