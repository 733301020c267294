/* Clear a register.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_clear(CONTROL)
#endif
{
  ENTER;
  EACH_ROW
  {
    ALONG_ROW
    {
      int new_1 = 0;
      ints[SLOT(0, 0)] = new_1;
    }
  }
}
