/* Each mode's increments of the shared path.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_shared_given)
{
  FIELD(real, given_path, 0);
  FIELD(real, increments, 1);
  const int left = ints[slot[0]];
  const int path_key0 = ints[slot[1]];
  const int path_key1 = ints[slot[2]];
  const int path_steps = ints[slot[3]];
  const int step_ = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int pieces_1 = ismaller(left,path_steps);
    for (int x = x_m; x <= x_M; x += 1)
    {
      real given_brownian_1 = given_brownian(&given_path[0][y][0],path_key0,path_key1,step_ + ismaller(x + x_0,pieces_1 - 1),1,y,1,1);
      real chosen_1 = choose(pieces_1 > x + x_0,given_brownian_1/sqrt(to_real(pieces_1)),REAL(0.0));
      increments[0][y][x + x_0] = chosen_1;
    }
  }
}
