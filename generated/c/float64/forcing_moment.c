/* How far a forcing is.
   Written by `lugen generate`; do not edit. */
KERNEL(forcing_moment)
{
  FIELD(real, moment, 0);
  FIELD(real, origin, 1);
  FIELD(real, series, 2);
  const real changing = reals[slot[0]];
  const real dt = reals[slot[1]];
  const int samples = ints[slot[2]];
  const real start_share = reals[slot[3]];
  const real stop_share = reals[slot[4]];
  const real time = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real start_1 = dt*start_share + time;
    real stop_1 = dt*stop_share + time;
    real average_1 = average(&series[0][0][0],&series[1][0][0],samples,start_1,stop_1);
    real origin_1 = origin[0][0][0];
    real middle_1 = REAL(0.5)*start_1 + REAL(0.5)*stop_1;
    real new_1 = changing*(middle_1 - origin_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      moment[0][0][0] = average_1;
      moment[0][0][1] = new_1;
    }
  }
}
