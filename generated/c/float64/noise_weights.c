/* Each mode's Brownian increment.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_weights)
{
  FIELD(real, weights, 0);
  const int done = ints[slot[0]];
  const int left = ints[slot[1]];
  const int part = ints[slot[2]];
  const int parts = ints[slot[3]];
  const int path_key0 = ints[slot[4]];
  const int path_key1 = ints[slot[5]];
  const int path_steps = ints[slot[6]];
  const int step_ = ints[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int pieces_1 = ismaller(left,path_steps);
    ROW(weights_row0, weights[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real brownian_1 = brownian(path_key0,path_key1,step_,pieces_1,x + x_0,done,parts);
      real brownian_2 = brownian(path_key0,path_key1,step_,pieces_1,x + x_0,done + part,parts);
      real new_1 = -brownian_1 + brownian_2;
      weights_row0[x] = new_1;
    }
  }
}
