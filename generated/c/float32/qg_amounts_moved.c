/* How much of each homogeneous solution is needed.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_amounts_moved)
{
  FIELD(float, amounts, 0);
  FIELD(float, layer_means, 1);
  FIELD(float, masses, 2);
  FIELD(float, per_mean, 3);
  FIELD(float, sums, 4);
  FIELD(float, unmixing, 5);
  const int layers = ints[slot[0]];
  const int row_count = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      float per_mean_1 = per_mean[0][0][x + x_0];
      float total_of_1 = total_of(&sums[x + x_0][0][0],row_count);
      float inner_product_1 = inner_product(&unmixing[0][x + x_0][0],&layer_means[0][0][0],layers);
      float masses_1 = masses[0][0][x + x_0];
      float lacking_1 = -inner_product_1 + masses_1 - total_of_1;
      float new_1 = lacking_1*per_mean_1;
      amounts[0][0][x + x_0] = new_1;
    }
  }
}
