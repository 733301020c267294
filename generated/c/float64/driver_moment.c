/* How far a forcing is.
   Written by `lugen generate`; do not edit. */
KERNEL(driver_moment)
{
  FIELD(double, moment, 0);
  FIELD(double, origin, 1);
  FIELD(double, series, 2);
  const double changing = reals[slot[0]];
  const double dt = reals[slot[1]];
  const int samples = ints[slot[2]];
  const double start_share = reals[slot[3]];
  const double stop_share = reals[slot[4]];
  const double time = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double start_1 = dt*start_share + time;
    double stop_1 = dt*stop_share + time;
    double average_1 = average(&series[0][0][0],&series[1][0][0],samples,start_1,stop_1);
    double origin_1 = origin[0][0][0];
    double middle_1 = 0.5*start_1 + 0.5*stop_1;
    double new_1 = changing*(middle_1 - origin_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      moment[0][0][0] = average_1;
      moment[0][0][1] = new_1;
    }
  }
}
