/* Whether the grid has kept another step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void conduit_due(CONTROL)
#endif
{
  ENTER;
  const int conduits_seen = ints[SLOT(0, 1)];
  const int failure = ints[SLOT(0, 2)];
  const int steps = ints[SLOT(0, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int new_1 = steps;
      int chosen_1 = ichoose(failure == 0 && conduits_seen < steps, 1, 0);
      ints[SLOT(0, 1)] = new_1;
      ints[SLOT(0, 0)] = chosen_1;
    }
  }
}
