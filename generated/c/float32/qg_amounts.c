/* How much of each homogeneous solution is needed.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_amounts)
{
  FIELD(float, amounts, 0);
  FIELD(float, courant, 1);
  FIELD(float, masses, 2);
  FIELD(float, per_mean, 3);
  FIELD(float, sums, 4);
  const int first_courant = ints[slot[0]];
  const int row_count = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      float per_mean_1 = per_mean[0][0][x + x_0];
      float total_of_1 = total_of(&sums[x + x_0][0][0],row_count);
      float masses_1 = masses[0][0][x + x_0];
      float lacking_1 = masses_1 - total_of_1;
      float new_1 = lacking_1*per_mean_1;
      float amount_1 = lacking_1*per_mean_1;
      float broken_1 = broken(amount_1);
      float new_2 = 2.0f*broken_1;
      amounts[0][0][x + x_0] = new_1;
      courant[0][0][x + first_courant + x_0] = new_2;
    }
  }
}
