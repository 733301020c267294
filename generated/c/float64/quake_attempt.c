/* How far the rupture is.
   Written by `lugen generate`; do not edit. */
KERNEL(quake_attempt)
{
  FIELD(real, frame_times, 0);
  FIELD(real, lifted, 1);
  const real ahead = reals[slot[0]];
  const real dt = reals[slot[1]];
  const int frame_count = ints[slot[3]];
  const real time = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real interpolate_1 = interpolate(&frame_times[0][0][0],&frame_times[1][0][0],frame_count,time);
      real interpolate_2 = interpolate(&frame_times[0][0][0],&frame_times[1][0][0],frame_count,ahead*dt + time);
      real lifted_1 = lifted[0][0][0];
      int chosen_1 = ichoose(lifted_1 < to_real(frame_count - 1),1,0);
      lifted[0][0][0] = interpolate_1;
      int r0 = slot[4];
      reals[r0] = interpolate_1;
      int r1 = slot[2];
      reals[r1] = interpolate_2;
      int r2 = slot[5];
      ints[r2] = chosen_1;
    }
  }
}
