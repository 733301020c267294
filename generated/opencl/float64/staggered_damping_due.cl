/* Whether this step ends with the damping.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_damping_due(CONTROL)
#endif
{
  ENTER;
  const int first_gap = ints[SLOT(0, 1)];
  const int running = ints[SLOT(0, 2)];
  const int second_gap = ints[SLOT(0, 3)];
  const int steps = ints[SLOT(0, 4)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int modulo_1 = modulo(steps + 1, first_gap + second_gap);
      int chosen_1 = ichoose((modulo_1 == 0 || modulo_1 == first_gap) && running != 0, 1, 0);
      ints[SLOT(0, 0)] = chosen_1;
    }
  }
}
