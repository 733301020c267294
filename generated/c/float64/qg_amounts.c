/* How much of each homogeneous solution is needed.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_amounts)
{
  FIELD(double, amounts, 0);
  FIELD(double, masses, 1);
  FIELD(double, per_mean, 2);
  FIELD(double, sums, 3);
  const int row_count = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      double per_mean_1 = per_mean[0][0][x + x_0];
      double total_of_1 = total_of(&sums[x + x_0][0][0],row_count);
      double masses_1 = masses[0][0][x + x_0];
      double lacking_1 = masses_1 - total_of_1;
      double new_1 = lacking_1*per_mean_1;
      amounts[0][0][x + x_0] = new_1;
    }
  }
}
