/* The nest has caught up.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_end(CONTROL)
#endif
{
  ENTER;
  const int failure = ints[SLOT(0, 0)];
  const int parent_running = ints[SLOT(0, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int new_1 = 0;
      int new_2 = failure;
      int chosen_1 = ichoose(failure != 0, 0, parent_running);
      ints[SLOT(0, 3)] = new_1;
      ints[SLOT(0, 1)] = new_2;
      ints[SLOT(0, 2)] = chosen_1;
    }
  }
}
