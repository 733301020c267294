/* Each mode's Brownian increment.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_weights(CONTROL, __global real *weights)
#endif
{
  ENTER;
  FIELD(weights, 0);
  const int done = ints[SLOT(1, 0)];
  const int left = ints[SLOT(1, 1)];
  const int part = ints[SLOT(1, 2)];
  const int parts = ints[SLOT(1, 3)];
  const int path_key0 = ints[SLOT(1, 4)];
  const int path_key1 = ints[SLOT(1, 5)];
  const int path_steps = ints[SLOT(1, 6)];
  const int step_ = ints[SLOT(1, 7)];
  EACH_ROW
  {
    int pieces_1 = ismaller(left, path_steps);
    ALONG_ROW
    {
      realv brownian_1 = brownian(path_key0, path_key1, step_, pieces_1, x, done, parts);
      realv brownian_2 = brownian(path_key0, path_key1, step_, pieces_1, x, done + part, parts);
      realv new_1 = -brownian_1 + brownian_2;
      STORE(weights, 0, 0, x, new_1);
    }
  }
}
