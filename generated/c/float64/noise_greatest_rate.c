/* The noise's limit, beside those of the flow.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_greatest_rate)
{
  FIELD(real, noise_rates, 0);
  FIELD(real, rates, 1);
  const int count = ints[slot[0]];
  const int noise_due = ints[slot[1]];
  const int rows = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real largest_1 = largest(&noise_rates[0][0][0],rows);
    real chosen_1 = choose(noise_due != 0,largest_1,REAL(0.0));
    for (int x = x_m; x <= x_M; x += 1)
    {
      rates[0][0][count - 1] = chosen_1;
    }
  }
}
