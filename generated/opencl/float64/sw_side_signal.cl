/* The mean and the change of a side's series over the attempt.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_side_signal(CONTROL, __global real *series, __global real *signal)
#endif
{
  ENTER;
  FIELD(series, 0);
  FIELD(signal, 1);
  const real dt = reals[SLOT(2, 0)];
  const int samples = ints[SLOT(2, 1)];
  const real time = reals[SLOT(2, 2)];
  EACH_ROW
  {
    realv step_end_1 = dt + time;
    realv average_1 = average(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, time, step_end_1);
    realv interpolate_1 = interpolate(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, time);
    realv interpolate_2 = interpolate(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, step_end_1);
    realv new_1 = -interpolate_1 + interpolate_2;
    ALONG_ROW
    {
      STORE(signal, 0, 0, 0, average_1);
      STORE(signal, 0, 0, 1, new_1);
    }
  }
}
