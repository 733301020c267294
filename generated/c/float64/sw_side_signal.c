/* The mean and the change of a side's series over the attempt.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_signal)
{
  FIELD(real, series, 0);
  FIELD(real, signal, 1);
  const real dt = reals[slot[0]];
  const int samples = ints[slot[1]];
  const real time = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real step_end_1 = dt + time;
    real average_1 = average(&series[0][0][0],&series[1][0][0],samples,time,step_end_1);
    real interpolate_1 = interpolate(&series[0][0][0],&series[1][0][0],samples,time);
    real interpolate_2 = interpolate(&series[0][0][0],&series[1][0][0],samples,step_end_1);
    real new_1 = -interpolate_1 + interpolate_2;
    for (int x = x_m; x <= x_M; x += 1)
    {
      signal[0][0][0] = average_1;
      signal[0][0][1] = new_1;
    }
  }
}
