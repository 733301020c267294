/* Hold a member that has not finished.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void loop_exit(CONTROL)
#endif
{
  ENTER;
  const int held = ints[SLOT(0, 0)];
  const int number = ints[SLOT(0, 1)];
  const int wanted = ints[SLOT(0, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int chosen_1 = ichoose(held == 0 && wanted != 0, number, held);
      ints[SLOT(0, 0)] = chosen_1;
    }
  }
}
