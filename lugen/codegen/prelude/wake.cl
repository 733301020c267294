/* Wake the tiles that have a value other than zero within `margin` cells. See Tiles in lugen/backends/program.py. */
__kernel void wake(CONTROL, __global int *before, __global int *after, __global real *values)
{
  ENTER;
  FIELD(before, 0);
  FIELD(after, 1);
  FIELD(values, 2);
  EACH_ROW ALONG_ROW
    AT(after, 0, y, x) = tile_wakes(
      before, before_pitch, values, values_pitch, values_plane,
      y, x, ints[SLOT(3, 0)], ints[SLOT(3, 1)], ints[SLOT(3, 2)], ints[SLOT(3, 3)], ints[SLOT(3, 4)]);
}
