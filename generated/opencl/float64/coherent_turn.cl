/* Exchange rows and columns.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void coherent_turn(CONTROL, __global real *strips, __global real *turned)
#endif
{
  ENTER;
  FIELD(strips, 0);
  FIELD(turned, 1);
  EACH_ROW
  {
    ALONG_ROW
    {
      int row_1 = x;
      realv turned_1 = AT(turned, 0, row_1, y);
      realv turned_2 = AT(turned, 1, row_1, y);
      STORE(strips, 0, y, x, turned_1);
      STORE(strips, 1, y, x, turned_2);
    }
  }
}
