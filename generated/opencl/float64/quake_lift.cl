/* Move the bed.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void quake_lift(CONTROL, __global real *frames, __global real *target, __global real *unmoved)
#endif
{
  ENTER;
  FIELD(frames, 0);
  FIELD(target, 1);
  FIELD(unmoved, 2);
  const real frame_ahead = reals[SLOT(3, 0)];
  const int frame_count = ints[SLOT(3, 1)];
  const int window_column = ints[SLOT(3, 2)];
  const int window_row = ints[SLOT(3, 3)];
  EACH_ROW
  {
    int whole_1 = round_down(frame_ahead);
    int whole_2 = ismaller(whole_1, frame_count - 2);
    realv share_1 = frame_ahead + to_real(-whole_2);
    ALONG_ROW
    {
      realv unmoved_1 = LOAD(unmoved, 0, -window_row + y, -window_column + x);
      realv frames_1 = LOAD(frames, whole_2, -window_row + y, -window_column + x);
      realv frames_2 = LOAD(frames, whole_2 + 1, -window_row + y, -window_column + x);
      realv uplift_1 = frames_1 + share_1*(-frames_1 + frames_2);
      realv level_1 = unmoved_1 + uplift_1;
      STORE(target, 0, y, x, level_1);
    }
  }
}
