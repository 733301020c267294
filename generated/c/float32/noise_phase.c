/* Where the step is among those looked ahead to.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_phase)
{
  const int stale = ints[slot[3]];
  const int step_ = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int modulo_1 = modulo(step_,4);
      int new_1 = -modulo_1 + step_;
      int chosen_1 = ichoose(modulo_1 == 0 || stale != 0,1,0);
      int new_2 = 0;
      int r0 = slot[2];
      ints[r0] = modulo_1;
      int r1 = slot[0];
      ints[r1] = new_1;
      int r2 = slot[1];
      ints[r2] = chosen_1;
      int r3 = slot[3];
      ints[r3] = new_2;
    }
  }
}
