/* The areas of the path through its points.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_conditional)
{
  FIELD(real, areas, 0);
  FIELD(real, increments, 1);
  const int points = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real swept_area_1 = swept_area(&increments[0][y][0],&increments[0][x + x_0][0],points);
      real new_1 = -swept_area_1;
      areas[0][y][x + x_0] = new_1;
    }
  }
}
