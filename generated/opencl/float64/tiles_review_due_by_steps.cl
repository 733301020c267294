/* Whether the tiles are reviewed now.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tiles_review_due_by_steps(CONTROL)
#endif
{
  ENTER;
  const int running = ints[SLOT(0, 1)];
  const int steps = ints[SLOT(0, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int modulo_1 = modulo(steps, 8);
      int chosen_1 = ichoose(modulo_1 == 0 && running != 0, 1, 0);
      ints[SLOT(0, 0)] = chosen_1;
    }
  }
}
