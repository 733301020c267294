/* One way along y.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_eliminate(CONTROL, __global real *modal, __global real *pivots)
#endif
{
  ENTER;
  FIELD(modal, 0);
  FIELD(pivots, 1);
  const int heading = ints[SLOT(2, 0)];
  const int start = ints[SLOT(2, 1)];
  EACH_ROW
  {
    int row_1 = heading*y + start;
    ALONG_ROW
    {
      realv modal_1 = LOAD(modal, 0, -heading + row_1, x);
      realv pivots_1 = LOAD(pivots, 0, -heading + row_1, x);
      realv modal_2 = LOAD(modal, 0, row_1, x);
      realv new_1 = modal_1*pivots_1 + modal_2;
      STORE(modal, 0, row_1, x, new_1);
    }
  }
}
