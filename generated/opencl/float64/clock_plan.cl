/* Choose the length of the next attempt.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void clock_plan(CONTROL, __global real *rates)
#endif
{
  ENTER;
  FIELD(rates, 0);
  const int fixed = ints[SLOT(1, 2)];
  const real least_rate = reals[SLOT(1, 3)];
  const int left = ints[SLOT(1, 4)];
  const int part = ints[SLOT(1, 5)];
  const int parts = ints[SLOT(1, 6)];
  const int path_steps = ints[SLOT(1, 7)];
  const int rows = ints[SLOT(1, 9)];
  const real shortest = reals[SLOT(1, 11)];
  const int stride = ints[SLOT(1, 12)];
  const real tick = reals[SLOT(1, 13)];
  SHARE_ROW;
  LARGEST(largest_1_of_all, &AT(rates, 0, 0, 0), rows);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv largest_1 = largest_1_of_all;
      realv rate_1 = larger(largest_1, least_rate);
      realv wanted_1 = smaller(REAL(1073741824.0), REAL(0.99999)*rate_1*tick*to_real(left));
      int round_up_1 = round_up(wanted_1);
      int quotient_1 = quotient(left, ilarger(1, round_up_1));
      int pieces_1 = ismaller(left, path_steps);
      int chosen_1 = ichoose(fixed != 0, pieces_1, ilarger(1, quotient_1));
      int chosen_2 = ichoose(part == parts, chosen_1, stride);
      realv length_1 = tick*choose(part == parts, choose(fixed != 0, to_real(pieces_1), to_real(ilarger(1, quotient_1))), to_real(stride));
      realv new_1 = length_1*to_real(part)/to_real(parts);
      realv new_2 = sqrt(length_1);
      int chosen_3 = ichoose(fixed == 0 && rate_1*shortest > REAL(1.0), 2, 0);
      int chosen_4 = ichoose(!(fixed == 0 && rate_1*shortest > REAL(1.0)), 1, 0);
      ints[SLOT(1, 12)] = chosen_2;
      reals[SLOT(1, 0)] = new_1;
      reals[SLOT(1, 8)] = new_2;
      ints[SLOT(1, 1)] = chosen_3;
      ints[SLOT(1, 10)] = chosen_4;
    }
  }
}
