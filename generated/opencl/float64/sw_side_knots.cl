/* Where the attempt begins and ends in a side's series.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_knots(CONTROL, __global real *knots, __global real *series)
#endif
{
  ENTER;
  FIELD(knots, 0);
  FIELD(series, 1);
  const real dt = reals[SLOT(2, 0)];
  const int samples = ints[SLOT(2, 1)];
  const real time = reals[SLOT(2, 2)];
  EACH_ROW
  {
    realv interpolate_1 = interpolate(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, time);
    realv step_end_1 = dt + time;
    realv interpolate_2 = interpolate(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, step_end_1);
    ALONG_ROW
    {
      STORE(knots, 0, 0, 0, interpolate_1);
      STORE(knots, 0, 0, 1, interpolate_2);
    }
  }
}
