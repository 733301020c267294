/* Whether this step ends with the damping.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_damping_due)
{
  const int first_gap = ints[slot[1]];
  const int running = ints[slot[2]];
  const int second_gap = ints[slot[3]];
  const int steps = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int modulo_1 = modulo(steps + 1,first_gap + second_gap);
      int chosen_1 = ichoose((modulo_1 == 0 || modulo_1 == first_gap) && running != 0,1,0);
      int r0 = slot[0];
      ints[r0] = chosen_1;
    }
  }
}
