/* Start an inversion on a moved grid.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_begin(CONTROL)
#endif
{
  ENTER;
  EACH_ROW
  {
    ALONG_ROW
    {
      int new_1 = 1;
      int new_2 = 0;
      realv new_3 = REAL(1.0);
      ints[SLOT(0, 1)] = new_1;
      ints[SLOT(0, 0)] = new_2;
      reals[SLOT(0, 2)] = new_3;
    }
  }
}
