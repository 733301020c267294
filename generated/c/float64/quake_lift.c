/* Move the bed.
   Written by `lugen generate`; do not edit. */
KERNEL(quake_lift)
{
  FIELD(real, frames, 0);
  FIELD(real, target, 1);
  FIELD(real, unmoved, 2);
  const real frame_ahead = reals[slot[0]];
  const int frame_count = ints[slot[1]];
  const int window_column = ints[slot[2]];
  const int window_row = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int whole_1 = round_down(frame_ahead);
    int whole_2 = ismaller(whole_1,frame_count - 2);
    real share_1 = frame_ahead + to_real(-whole_2);
    ROW(unmoved_row0, unmoved[0][-window_row + y][-window_column + x_0]);
    ROW(frames_row0, frames[whole_2][-window_row + y][-window_column + x_0]);
    ROW(frames_row1, frames[whole_2 + 1][-window_row + y][-window_column + x_0]);
    ROW(target_row0, target[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real unmoved_1 = unmoved_row0[x];
      real frames_1 = frames_row0[x];
      real frames_2 = frames_row1[x];
      real uplift_1 = frames_1 + share_1*(-frames_1 + frames_2);
      real level_1 = unmoved_1 + uplift_1;
      target_row0[x] = level_1;
    }
  }
}
