/* Each layer's mean p.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_layer_means)
{
  FIELD(real, layer_means, 0);
  FIELD(real, weighed, 1);
  const int row_count = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real total_of_1 = total_of(&weighed[2*x + 2*x_0 + 1][0][0],row_count);
      real total_of_2 = total_of(&weighed[2*x + 2*x_0][0][0],row_count);
      real new_1 = total_of_2/total_of_1;
      layer_means[0][0][x + x_0] = new_1;
    }
  }
}
