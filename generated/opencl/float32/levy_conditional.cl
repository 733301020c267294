/* The areas of the path through those points.
   Written by `lugen generate`; do not edit. */
__kernel void levy_conditional(CONTROL, __global float *areas, __global float *increments)
{
  ENTER;
  FIELD(areas, 0);
  FIELD(increments, 1);
  const int points = ints[SLOT(2, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv swept_area_1 = swept_area(&AT(increments, 0, y, 0), &AT(increments, 0, x, 0), points);
      const realv new_1 = -swept_area_1;
      STORE(areas, 0, y, x, new_1);
    }
  }
}
