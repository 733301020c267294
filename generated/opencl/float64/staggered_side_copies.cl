/* Repeat the last line of cells.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_side_copies(CONTROL, __global real *values)
#endif
{
  ENTER;
  FIELD(values, 0);
  const int line = ints[SLOT(1, 0)];
  const int normal = ints[SLOT(1, 1)];
  EACH_ROW
  {
    int chosen_1 = ichoose(normal == 1, y, line);
    ALONG_ROW
    {
      int chosen_2 = ichoose(normal == 1, line, x);
      realv values_1 = AT(values, 0, chosen_1, chosen_2);
      STORE(values, 0, y, x, values_1);
    }
  }
}
