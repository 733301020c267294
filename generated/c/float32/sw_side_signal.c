/* The mean and the change of a side's series over the attempt.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_signal)
{
  FIELD(float, series, 0);
  FIELD(float, signal, 1);
  const float dt = reals[slot[0]];
  const int samples = ints[slot[1]];
  const float time = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float step_end_1 = dt + time;
    float average_1 = average(&series[0][0][0],&series[1][0][0],samples,time,step_end_1);
    float interpolate_1 = interpolate(&series[0][0][0],&series[1][0][0],samples,time);
    float interpolate_2 = interpolate(&series[0][0][0],&series[1][0][0],samples,step_end_1);
    float new_1 = -interpolate_1 + interpolate_2;
    for (int x = x_m; x <= x_M; x += 1)
    {
      signal[0][0][0] = average_1;
      signal[0][0][1] = new_1;
    }
  }
}
