/* A Brownian increment for each point.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_white)
{
  FIELD(real, white, 0);
  const int first = ints[slot[0]];
  const int path_key0 = ints[slot[1]];
  const int path_key1 = ints[slot[2]];
  const int per_column = ints[slot[3]];
  const int per_row = ints[slot[4]];
  const int step_ = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(white_row0, white[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real normal_draw_1 = normal_draw(path_key0,path_key1,step_,0,y*per_row + first + per_column*(x + x_0));
      white_row0[x] = normal_draw_1;
    }
  }
}
