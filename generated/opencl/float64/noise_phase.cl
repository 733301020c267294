/* Where the step is among those looked ahead to.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_phase(CONTROL)
#endif
{
  ENTER;
  const int stale = ints[SLOT(0, 3)];
  const int step_ = ints[SLOT(0, 4)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int modulo_1 = modulo(step_, 4);
      int new_1 = -modulo_1 + step_;
      int chosen_1 = ichoose(modulo_1 == 0 || stale != 0, 1, 0);
      int new_2 = 0;
      ints[SLOT(0, 2)] = modulo_1;
      ints[SLOT(0, 0)] = new_1;
      ints[SLOT(0, 1)] = chosen_1;
      ints[SLOT(0, 3)] = new_2;
    }
  }
}
