/* Wake tiles, and find the step that the others allow.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void wake_and_limit(CONTROL, __global int *after, __global int *before, __global real *rates, __global real *resting_rates, __global real *values)
#endif
{
  ENTER;
  FIELD(after, 0);
  FIELD(before, 1);
  FIELD(rates, 2);
  FIELD(resting_rates, 3);
  FIELD(values, 4);
  const int columns = ints[SLOT(5, 0)];
  const int first_rate = ints[SLOT(5, 1)];
  const int flags_in_row = ints[SLOT(5, 2)];
  const int height = ints[SLOT(5, 3)];
  const int margin = ints[SLOT(5, 4)];
  const real per_cfl = reals[SLOT(5, 5)];
  const int pitch = ints[SLOT(5, 6)];
  const int planes = ints[SLOT(5, 7)];
  const int rows = ints[SLOT(5, 8)];
  const int thorough = ints[SLOT(5, 9)];
  SHARE_ROW;
  EACH_ROW
  {
    realv reduced0 = 0;
    ALONG_ROW
    {
      int tile_wakes_1 = tile_wakes(&AT(before, 0, 0, 0), flags_in_row, &AT(values, 0, 0, 0), pitch, height, y, x, rows, columns, planes, margin, thorough);
      realv resting_rates_1 = LOAD(resting_rates, 0, y, x);
      realv chosen_1 = choose(tile_wakes_1 == 0, per_cfl*resting_rates_1, REAL(0.0));
      STORE(after, 0, y, x, tile_wakes_1);
      ADD_MAX(reduced0, chosen_1);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, first_rate + y));
  }
}
