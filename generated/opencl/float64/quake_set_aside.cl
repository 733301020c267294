/* The maxima up to now.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void quake_set_aside(CONTROL, __global real *frames, __global real *record_base, __global real *records, __global real *set_aside, __global real *unmoved)
#endif
{
  ENTER;
  FIELD(frames, 0);
  FIELD(record_base, 1);
  FIELD(records, 2);
  FIELD(set_aside, 3);
  FIELD(unmoved, 4);
  const int frame_count = ints[SLOT(5, 0)];
  const real frame_now = reals[SLOT(5, 1)];
  const int window_column = ints[SLOT(5, 2)];
  const int window_row = ints[SLOT(5, 3)];
  EACH_ROW
  {
    int whole_1 = round_down(frame_now);
    int whole_2 = ismaller(whole_1, frame_count - 2);
    realv share_1 = frame_now + to_real(-whole_2);
    realv new_2 = -REAL(1e+30);
    ALONG_ROW
    {
      realv set_aside_1 = LOAD(set_aside, 0, y, x);
      realv record_base_1 = LOAD(record_base, 0, -window_row + y, -window_column + x);
      realv records_1 = LOAD(records, 0, y, x);
      realv depth_1 = record_base_1 + records_1;
      realv new_1 = larger(set_aside_1, depth_1);
      realv set_aside_2 = LOAD(set_aside, 1, y, x);
      realv unmoved_1 = LOAD(unmoved, 0, -window_row + y, -window_column + x);
      realv frames_1 = LOAD(frames, whole_2, -window_row + y, -window_column + x);
      realv frames_2 = LOAD(frames, whole_2 + 1, -window_row + y, -window_column + x);
      realv uplift_1 = frames_1 + share_1*(-frames_1 + frames_2);
      realv level_1 = unmoved_1 + uplift_1;
      realv chosen_1 = choose(depth_1 > REAL(0.0), larger(set_aside_2, level_1 + records_1), set_aside_2);
      STORE(set_aside, 0, y, x, new_1);
      STORE(set_aside, 1, y, x, chosen_1);
      STORE(records, 0, y, x, new_2);
    }
  }
}
