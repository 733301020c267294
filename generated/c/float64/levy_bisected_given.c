/* Each mode's increments between the points of nested bridges.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_bisected_given)
{
  FIELD(real, given_path, 0);
  FIELD(real, increments, 1);
  const int left = ints[slot[0]];
  const int path_key0 = ints[slot[1]];
  const int path_key1 = ints[slot[2]];
  const int path_steps = ints[slot[3]];
  const int points = ints[slot[4]];
  const int step_ = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int pieces_1 = ismaller(left,path_steps);
    for (int x = x_m; x <= x_M; x += 1)
    {
      real given_brownian_1 = given_brownian(&given_path[0][y][0],path_key0,path_key1,step_,pieces_1,y,x + x_0,points);
      real given_brownian_2 = given_brownian(&given_path[0][y][0],path_key0,path_key1,step_,pieces_1,y,x + x_0 + 1,points);
      real new_1 = -given_brownian_1 + given_brownian_2;
      increments[0][y][x + x_0] = new_1;
    }
  }
}
