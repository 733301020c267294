/* What the nest took through each face.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_collect)
{
  FIELD(real, crossed, 0);
  FIELD(real, taken, 1);
  const int first_entry = ints[slot[0]];
  const int ratio = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real total_of_1 = total_of(&crossed[0][0][ratio*(x + x_0)],ratio);
      real total_of_2 = total_of(&crossed[1][0][ratio*(x + x_0)],ratio);
      real new_1 = total_of_1 + total_of_2;
      taken[0][0][x + first_entry + x_0] = new_1;
    }
  }
}
