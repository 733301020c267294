/* How far a forcing is.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void forcing_moment(CONTROL, __global real *moment, __global real *origin, __global real *series)
#endif
{
  ENTER;
  FIELD(moment, 0);
  FIELD(origin, 1);
  FIELD(series, 2);
  const real changing = reals[SLOT(3, 0)];
  const real dt = reals[SLOT(3, 1)];
  const int samples = ints[SLOT(3, 2)];
  const real start_share = reals[SLOT(3, 3)];
  const real stop_share = reals[SLOT(3, 4)];
  const real time = reals[SLOT(3, 5)];
  EACH_ROW
  {
    realv start_1 = dt*start_share + time;
    realv stop_1 = dt*stop_share + time;
    realv average_1 = average(&AT(series, 0, 0, 0), &AT(series, 1, 0, 0), samples, start_1, stop_1);
    realv origin_1 = AT(origin, 0, 0, 0);
    realv middle_1 = REAL(0.5)*start_1 + REAL(0.5)*stop_1;
    realv new_1 = changing*(middle_1 - origin_1);
    ALONG_ROW
    {
      STORE(moment, 0, 0, 0, average_1);
      STORE(moment, 0, 0, 1, new_1);
    }
  }
}
