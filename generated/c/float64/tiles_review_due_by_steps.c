/* Whether the tiles are reviewed now.
   Written by `lugen generate`; do not edit. */
KERNEL(tiles_review_due_by_steps)
{
  const int running = ints[slot[1]];
  const int steps = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int modulo_1 = modulo(steps,8);
      int chosen_1 = ichoose(modulo_1 == 0 && running != 0,1,0);
      int r0 = slot[0];
      ints[r0] = chosen_1;
    }
  }
}
