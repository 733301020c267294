/* How far the rupture is.
   Written by `lugen generate`; do not edit. */
__kernel void quake_attempt(CONTROL, __global float *frame_times, __global float *lifted)
{
  ENTER;
  FIELD(frame_times, 0);
  FIELD(lifted, 1);
  const float ahead = reals[SLOT(2, 0)];
  const float dt = reals[SLOT(2, 1)];
  const int frame_count = ints[SLOT(2, 3)];
  const float time = reals[SLOT(2, 6)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv interpolate_1 = interpolate(&AT(frame_times, 0, 0, 0), &AT(frame_times, 1, 0, 0), frame_count, time);
      const realv interpolate_2 = interpolate(&AT(frame_times, 0, 0, 0), &AT(frame_times, 1, 0, 0), frame_count, ahead*dt + time);
      const realv lifted_1 = AT(lifted, 0, 0, 0);
      const int chosen_1 = ichoose(lifted_1 < to_real(frame_count - 1), 1, 0);
      STORE(lifted, 0, 0, 0, interpolate_1);
      reals[SLOT(2, 4)] = interpolate_1;
      reals[SLOT(2, 2)] = interpolate_2;
      ints[SLOT(2, 5)] = chosen_1;
    }
  }
}
