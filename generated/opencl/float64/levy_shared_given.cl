/* Each mode's increments of the shared path.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void levy_shared_given(CONTROL, __global real *given_path, __global real *increments)
#endif
{
  ENTER;
  FIELD(given_path, 0);
  FIELD(increments, 1);
  const int left = ints[SLOT(2, 0)];
  const int path_key0 = ints[SLOT(2, 1)];
  const int path_key1 = ints[SLOT(2, 2)];
  const int path_steps = ints[SLOT(2, 3)];
  const int step_ = ints[SLOT(2, 4)];
  EACH_ROW
  {
    int pieces_1 = ismaller(left, path_steps);
    ALONG_ROW
    {
      realv given_brownian_1 = given_brownian(&AT(given_path, 0, y, 0), path_key0, path_key1, step_ + ismaller(x, pieces_1 - 1), 1, y, 1, 1);
      realv chosen_1 = choose(pieces_1 > x, given_brownian_1/sqrt(to_real(pieces_1)), REAL(0.0));
      STORE(increments, 0, y, x, chosen_1);
    }
  }
}
