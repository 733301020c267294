/* The maxima up to now.
   Written by `lugen generate`; do not edit. */
KERNEL(quake_set_aside)
{
  FIELD(real, frames, 0);
  FIELD(real, record_base, 1);
  FIELD(real, records, 2);
  FIELD(real, set_aside, 3);
  FIELD(real, unmoved, 4);
  const int frame_count = ints[slot[0]];
  const real frame_now = reals[slot[1]];
  const int window_column = ints[slot[2]];
  const int window_row = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int whole_1 = round_down(frame_now);
    int whole_2 = ismaller(whole_1,frame_count - 2);
    real share_1 = frame_now + to_real(-whole_2);
    real new_2 = -REAL(1e+30);
    ROW(set_aside_row0, set_aside[0][y][x_0]);
    ROW(record_base_row0, record_base[0][-window_row + y][-window_column + x_0]);
    ROW(records_row0, records[0][y][x_0]);
    ROW(set_aside_row1, set_aside[1][y][x_0]);
    ROW(unmoved_row0, unmoved[0][-window_row + y][-window_column + x_0]);
    ROW(frames_row0, frames[whole_2][-window_row + y][-window_column + x_0]);
    ROW(frames_row1, frames[whole_2 + 1][-window_row + y][-window_column + x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real set_aside_1 = set_aside_row0[x];
      real record_base_1 = record_base_row0[x];
      real records_1 = records_row0[x];
      real depth_1 = record_base_1 + records_1;
      real new_1 = larger(set_aside_1,depth_1);
      real set_aside_2 = set_aside_row1[x];
      real unmoved_1 = unmoved_row0[x];
      real frames_1 = frames_row0[x];
      real frames_2 = frames_row1[x];
      real uplift_1 = frames_1 + share_1*(-frames_1 + frames_2);
      real level_1 = unmoved_1 + uplift_1;
      real chosen_1 = choose(depth_1 > REAL(0.0),larger(set_aside_2,level_1 + records_1),set_aside_2);
      set_aside_row0[x] = new_1;
      set_aside_row1[x] = chosen_1;
      records_row0[x] = new_2;
    }
  }
}
