/* Each mode's increments between the points of nested bridges.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void levy_bisected(CONTROL, __global real *increments)
#endif
{
  ENTER;
  FIELD(increments, 0);
  const int left = ints[SLOT(1, 0)];
  const int path_key0 = ints[SLOT(1, 1)];
  const int path_key1 = ints[SLOT(1, 2)];
  const int path_steps = ints[SLOT(1, 3)];
  const int points = ints[SLOT(1, 4)];
  const int step_ = ints[SLOT(1, 5)];
  EACH_ROW
  {
    int pieces_1 = ismaller(left, path_steps);
    ALONG_ROW
    {
      realv brownian_1 = brownian(path_key0, path_key1, step_, pieces_1, y, x, points);
      realv brownian_2 = brownian(path_key0, path_key1, step_, pieces_1, y, x + 1, points);
      realv new_1 = -brownian_1 + brownian_2;
      STORE(increments, 0, y, x, new_1);
    }
  }
}
