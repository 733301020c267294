/* Each mode's Brownian increment.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_weights_given)
{
  FIELD(real, given_path, 0);
  FIELD(real, weights, 1);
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
    for (int x = x_m; x <= x_M; x += 1)
    {
      real given_brownian_1 = given_brownian(&given_path[0][x + x_0][0],path_key0,path_key1,step_,pieces_1,x + x_0,done,parts);
      real given_brownian_2 = given_brownian(&given_path[0][x + x_0][0],path_key0,path_key1,step_,pieces_1,x + x_0,done + part,parts);
      real new_1 = -given_brownian_1 + given_brownian_2;
      weights[0][0][x + x_0] = new_1;
    }
  }
}
