/* The mean and the change of a side's series over the attempt.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_signal)
{
  FIELD(double, series, 0);
  FIELD(double, signal, 1);
  const double dt = reals[slot[0]];
  const int samples = ints[slot[1]];
  const double time = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double step_end_1 = dt + time;
    double average_1 = average(&series[0][0][0],&series[1][0][0],samples,time,step_end_1);
    double interpolate_1 = interpolate(&series[0][0][0],&series[1][0][0],samples,time);
    double interpolate_2 = interpolate(&series[0][0][0],&series[1][0][0],samples,step_end_1);
    double new_1 = -interpolate_1 + interpolate_2;
    for (int x = x_m; x <= x_M; x += 1)
    {
      signal[0][0][0] = average_1;
      signal[0][0][1] = new_1;
    }
  }
}
