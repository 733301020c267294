/* Each line's discharge, and its volume since the start.
   Written by `lugen generate`; do not edit. */
KERNEL(line_totals)
{
  FIELD(real, next_volumes, 0);
  FIELD(real, readings, 1);
  FIELD(int, runs, 2);
  FIELD(real, terms, 3);
  FIELD(real, volumes, 4);
  const real dt = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real volumes_1 = volumes[0][0][x + x_0];
      int runs_1 = runs[0][0][x + x_0];
      int runs_2 = runs[1][0][x + x_0];
      real total_of_1 = total_of(&terms[0][0][runs_1],runs_2);
      real volumes_2 = volumes[1][0][x + x_0];
      real gain_1 = dt*total_of_1 + volumes_2;
      real volume_1 = gain_1 + volumes_1;
      real taken_1 = volume_1 - volumes_1;
      real new_1 = gain_1 - taken_1;
      next_volumes[0][0][x + x_0] = volume_1;
      next_volumes[1][0][x + x_0] = new_1;
      readings[0][0][x + x_0] = total_of_1;
      readings[1][0][x + x_0] = volume_1;
    }
  }
}
