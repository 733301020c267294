/* The areas of the path through its points.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void levy_conditional(CONTROL, __global real *areas, __global real *increments)
#endif
{
  ENTER;
  FIELD(areas, 0);
  FIELD(increments, 1);
  const int points = ints[SLOT(2, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv swept_area_1 = swept_area(&AT(increments, 0, y, 0), &AT(increments, 0, x, 0), points);
      realv new_1 = -swept_area_1;
      STORE(areas, 0, y, x, new_1);
    }
  }
}
