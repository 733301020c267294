/* A Brownian increment for each point.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_white_split)
{
  FIELD(real, white, 0);
  const int done = ints[slot[0]];
  const int first = ints[slot[1]];
  const int left = ints[slot[2]];
  const int part = ints[slot[3]];
  const int parts = ints[slot[4]];
  const int path_key0 = ints[slot[5]];
  const int path_key1 = ints[slot[6]];
  const int path_steps = ints[slot[7]];
  const int per_column = ints[slot[8]];
  const int per_row = ints[slot[9]];
  const int step_ = ints[slot[10]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int pieces_1 = ismaller(left,path_steps);
    ROW(white_row0, white[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real brownian_1 = brownian(path_key0,path_key1,step_,pieces_1,y*per_row + first + per_column*(x + x_0),done,parts);
      real brownian_2 = brownian(path_key0,path_key1,step_,pieces_1,y*per_row + first + per_column*(x + x_0),done + part,parts);
      real new_1 = -brownian_1 + brownian_2;
      white_row0[x] = new_1;
    }
  }
}
