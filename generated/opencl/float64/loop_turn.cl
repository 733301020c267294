/* Another turn is wanted.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void loop_turn(CONTROL)
#endif
{
  ENTER;
  const int most = ints[SLOT(0, 0)];
  const int turns = ints[SLOT(0, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int new_1 = turns + 1;
      int new_2 = ilarger(most, turns + 1);
      ints[SLOT(0, 1)] = new_1;
      ints[SLOT(0, 0)] = new_2;
    }
  }
}
