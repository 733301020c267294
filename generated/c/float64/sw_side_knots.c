/* Where the attempt begins and ends in a side's series.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_knots)
{
  FIELD(real, knots, 0);
  FIELD(real, series, 1);
  const real dt = reals[slot[0]];
  const int samples = ints[slot[1]];
  const real time = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real interpolate_1 = interpolate(&series[0][0][0],&series[1][0][0],samples,time);
    real step_end_1 = dt + time;
    real interpolate_2 = interpolate(&series[0][0][0],&series[1][0][0],samples,step_end_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      knots[0][0][0] = interpolate_1;
      knots[0][0][1] = interpolate_2;
    }
  }
}
