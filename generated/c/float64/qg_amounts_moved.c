/* How much of each homogeneous solution is needed.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_amounts_moved)
{
  FIELD(real, amounts, 0);
  FIELD(real, courant, 1);
  FIELD(real, layer_means, 2);
  FIELD(real, masses, 3);
  FIELD(real, per_mean, 4);
  FIELD(real, sums, 5);
  FIELD(real, unmixing, 6);
  const int first_courant = ints[slot[0]];
  const int layers = ints[slot[1]];
  const int row_count = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real per_mean_1 = per_mean[0][0][x + x_0];
      real total_of_1 = total_of(&sums[x + x_0][0][0],row_count);
      real inner_product_1 = inner_product(&unmixing[0][x + x_0][0],&layer_means[0][0][0],layers);
      real masses_1 = masses[0][0][x + x_0];
      real lacking_1 = -inner_product_1 + masses_1 - total_of_1;
      real new_1 = lacking_1*per_mean_1;
      real amount_1 = lacking_1*per_mean_1;
      real broken_1 = broken(amount_1);
      real new_2 = REAL(2.0)*broken_1;
      amounts[0][0][x + x_0] = new_1;
      courant[0][0][x + first_courant + x_0] = new_2;
    }
  }
}
