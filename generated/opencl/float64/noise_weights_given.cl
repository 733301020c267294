/* Each mode's Brownian increment.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_weights_given(CONTROL, __global real *given_path, __global real *weights)
#endif
{
  ENTER;
  FIELD(given_path, 0);
  FIELD(weights, 1);
  const int done = ints[SLOT(2, 0)];
  const int left = ints[SLOT(2, 1)];
  const int part = ints[SLOT(2, 2)];
  const int parts = ints[SLOT(2, 3)];
  const int path_key0 = ints[SLOT(2, 4)];
  const int path_key1 = ints[SLOT(2, 5)];
  const int path_steps = ints[SLOT(2, 6)];
  const int step_ = ints[SLOT(2, 7)];
  EACH_ROW
  {
    int pieces_1 = ismaller(left, path_steps);
    ALONG_ROW
    {
      realv given_brownian_1 = given_brownian(&AT(given_path, 0, x, 0), path_key0, path_key1, step_, pieces_1, x, done, parts);
      realv given_brownian_2 = given_brownian(&AT(given_path, 0, x, 0), path_key0, path_key1, step_, pieces_1, x, done + part, parts);
      realv new_1 = -given_brownian_1 + given_brownian_2;
      STORE(weights, 0, 0, x, new_1);
    }
  }
}
