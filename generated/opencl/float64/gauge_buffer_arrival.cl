/* Whether a member has reached a reading.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void gauge_buffer_arrival(CONTROL)
#endif
{
  ENTER;
  const int failure = ints[SLOT(0, 2)];
  const int running = ints[SLOT(0, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int chosen_1 = ichoose(failure == 0 && running == 0, 1, 0);
      int chosen_2 = ichoose(failure == 0, 1, 0);
      ints[SLOT(0, 0)] = chosen_1;
      ints[SLOT(0, 1)] = chosen_2;
    }
  }
}
