/* How far the rupture is.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void quake_attempt(CONTROL, __global real *frame_times, __global real *lifted)
#endif
{
  ENTER;
  FIELD(frame_times, 0);
  FIELD(lifted, 1);
  const real ahead = reals[SLOT(2, 0)];
  const real dt = reals[SLOT(2, 1)];
  const int frame_count = ints[SLOT(2, 3)];
  const real time = reals[SLOT(2, 6)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv interpolate_1 = interpolate(&AT(frame_times, 0, 0, 0), &AT(frame_times, 1, 0, 0), frame_count, time);
      realv interpolate_2 = interpolate(&AT(frame_times, 0, 0, 0), &AT(frame_times, 1, 0, 0), frame_count, ahead*dt + time);
      realv lifted_1 = AT(lifted, 0, 0, 0);
      int chosen_1 = ichoose(lifted_1 < to_real(frame_count - 1), 1, 0);
      STORE(lifted, 0, 0, 0, interpolate_1);
      reals[SLOT(2, 4)] = interpolate_1;
      reals[SLOT(2, 2)] = interpolate_2;
      ints[SLOT(2, 5)] = chosen_1;
    }
  }
}
