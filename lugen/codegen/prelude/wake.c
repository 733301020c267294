/* Wake the tiles that have a value other than zero within `margin` cells. See Tiles in lugen/backends/program.py. */
KERNEL(wake)
{
  FIELD(int, before, 0);
  FIELD(int, after, 1);
  FIELD(real, values, 2);
  BOX;
  for (int y = y_m; y <= y_M; y++)
    for (int x = 0; x <= x_M; x++)
      after[0][y][x] = tile_wakes(
        &before[0][0][0], before_pitch, &values[0][0][0], values_pitch, values_rows * values_pitch,
        y, x, ints[slot[0]], ints[slot[1]], ints[slot[2]], ints[slot[3]], ints[slot[4]]);
}
