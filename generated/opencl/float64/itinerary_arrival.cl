/* Whether a member has reached a reading.
   Written by `lugen generate`; do not edit. */
__kernel void itinerary_arrival(CONTROL)
{
  ENTER;
  const int failure = ints[SLOT(0, 1)];
  const int running = ints[SLOT(0, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const int chosen_1 = ichoose(failure == 0 && running == 0, 1, 0);
      const int chosen_2 = ichoose(failure == 0, 1, 0);
      ints[SLOT(0, 0)] = chosen_1;
      ints[SLOT(0, 3)] = chosen_2;
    }
  }
}
