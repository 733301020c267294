/* Each line's discharge, and its volume since the start.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void line_totals(CONTROL, __global real *next_volumes, __global real *readings, __global int *runs, __global real *terms, __global real *volumes)
#endif
{
  ENTER;
  FIELD(next_volumes, 0);
  FIELD(readings, 1);
  FIELD(runs, 2);
  FIELD(terms, 3);
  FIELD(volumes, 4);
  const real dt = reals[SLOT(5, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv volumes_1 = LOAD(volumes, 0, 0, x);
      int runs_1 = LOAD(runs, 0, 0, x);
      int runs_2 = LOAD(runs, 1, 0, x);
      realv total_of_1 = total_of(&AT(terms, 0, 0, runs_1), runs_2);
      realv volumes_2 = LOAD(volumes, 1, 0, x);
      realv gain_1 = dt*total_of_1 + volumes_2;
      realv volume_1 = gain_1 + volumes_1;
      realv taken_1 = volume_1 - volumes_1;
      realv new_1 = gain_1 - taken_1;
      STORE(next_volumes, 0, 0, x, volume_1);
      STORE(next_volumes, 1, 0, x, new_1);
      STORE(readings, 0, 0, x, total_of_1);
      STORE(readings, 1, 0, x, volume_1);
    }
  }
}
