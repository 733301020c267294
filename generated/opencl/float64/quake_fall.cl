/* When lifted water first falls.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void quake_fall(CONTROL, __global real *falling, __global real *records, __global real *state)
#endif
{
  ENTER;
  FIELD(falling, 0);
  FIELD(records, 1);
  FIELD(state, 2);
  const real time = reals[SLOT(3, 0)];
  const int window_column = ints[SLOT(3, 1)];
  const int window_row = ints[SLOT(3, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv records_1 = LOAD(records, 2, y, x);
      realv falling_1 = LOAD(falling, 0, -window_row + y, -window_column + x);
      realv state_1 = LOAD(state, 0, y, x);
      realv chosen_1 = choose(falling_1 > state_1 && records_1 < REAL(0.0), time, records_1);
      STORE(records, 2, y, x, chosen_1);
    }
  }
}
