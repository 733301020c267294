/* Wake the tiles that something has come near.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void wake(CONTROL, __global int *after, __global int *before, __global real *values)
#endif
{
  ENTER;
  FIELD(after, 0);
  FIELD(before, 1);
  FIELD(values, 2);
  const int columns = ints[SLOT(3, 0)];
  const int flags_in_row = ints[SLOT(3, 1)];
  const int height = ints[SLOT(3, 2)];
  const int margin = ints[SLOT(3, 3)];
  const int pitch = ints[SLOT(3, 4)];
  const int planes = ints[SLOT(3, 5)];
  const int rows = ints[SLOT(3, 6)];
  const int thorough = ints[SLOT(3, 7)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int tile_wakes_1 = tile_wakes(&AT(before, 0, 0, 0), flags_in_row, &AT(values, 0, 0, 0), pitch, height, y, x, rows, columns, planes, margin, thorough);
      STORE(after, 0, y, x, tile_wakes_1);
    }
  }
}
