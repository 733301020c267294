/* The areas of the path through those points.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_conditional)
{
  FIELD(float, areas, 0);
  FIELD(float, increments, 1);
  const int points = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      float swept_area_1 = swept_area(&increments[0][y][0],&increments[0][x + x_0][0],points);
      float new_1 = -swept_area_1;
      areas[0][y][x + x_0] = new_1;
    }
  }
}
