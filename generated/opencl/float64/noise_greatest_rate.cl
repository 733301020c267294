/* The noise's limit, beside those of the flow.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_greatest_rate(CONTROL, __global real *noise_rates, __global real *rates)
#endif
{
  ENTER;
  FIELD(noise_rates, 0);
  FIELD(rates, 1);
  const int count = ints[SLOT(2, 0)];
  const int noise_due = ints[SLOT(2, 1)];
  const int rows = ints[SLOT(2, 2)];
  SHARE_ROW;
  LARGEST(largest_1_of_all, &AT(noise_rates, 0, 0, 0), rows);
  EACH_ROW
  {
    realv largest_1 = largest_1_of_all;
    realv chosen_1 = choose(noise_due != 0, largest_1, REAL(0.0));
    ALONG_ROW
    {
      STORE(rates, 0, 0, count - 1, chosen_1);
    }
  }
}
