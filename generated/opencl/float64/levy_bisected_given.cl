/* Each mode's increments between the points of nested bridges.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void levy_bisected_given(CONTROL, __global real *given_path, __global real *increments)
#endif
{
  ENTER;
  FIELD(given_path, 0);
  FIELD(increments, 1);
  const int left = ints[SLOT(2, 0)];
  const int path_key0 = ints[SLOT(2, 1)];
  const int path_key1 = ints[SLOT(2, 2)];
  const int path_steps = ints[SLOT(2, 3)];
  const int points = ints[SLOT(2, 4)];
  const int step_ = ints[SLOT(2, 5)];
  EACH_ROW
  {
    int pieces_1 = ismaller(left, path_steps);
    ALONG_ROW
    {
      realv given_brownian_1 = given_brownian(&AT(given_path, 0, y, 0), path_key0, path_key1, step_, pieces_1, y, x, points);
      realv given_brownian_2 = given_brownian(&AT(given_path, 0, y, 0), path_key0, path_key1, step_, pieces_1, y, x + 1, points);
      realv new_1 = -given_brownian_1 + given_brownian_2;
      STORE(increments, 0, y, x, new_1);
    }
  }
}
