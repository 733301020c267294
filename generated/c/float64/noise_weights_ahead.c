/* Each mode's increments in those steps.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_weights_ahead)
{
  FIELD(real, weights_ahead, 0);
  const int first_step = ints[slot[0]];
  const int path_key0 = ints[slot[1]];
  const int path_key1 = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(weights_ahead_row0, weights_ahead[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real normal_draw_1 = normal_draw(path_key0,path_key1,y + first_step,0,x + x_0);
      weights_ahead_row0[x] = normal_draw_1;
    }
  }
}
