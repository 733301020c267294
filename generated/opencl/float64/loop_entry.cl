/* Begin a loop, or go on with it.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void loop_entry(CONTROL)
#endif
{
  ENTER;
  const int held = ints[SLOT(0, 0)];
  const int most = ints[SLOT(0, 1)];
  const int number = ints[SLOT(0, 2)];
  const int turns = ints[SLOT(0, 3)];
  const int wanted = ints[SLOT(0, 4)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int chosen_1 = ichoose(wanted != 0, 1, 0);
      int chosen_2 = ichoose(held == 0, chosen_1, turns);
      int new_1 = ilarger(chosen_2, most);
      int chosen_3 = ichoose(held == number, 0, held);
      ints[SLOT(0, 3)] = chosen_2;
      ints[SLOT(0, 1)] = new_1;
      ints[SLOT(0, 0)] = chosen_3;
    }
  }
}
