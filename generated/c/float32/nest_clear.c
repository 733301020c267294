/* Clear a register.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_clear)
{
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int new_1 = 0;
      int r0 = slot[0];
      ints[r0] = new_1;
    }
  }
}
