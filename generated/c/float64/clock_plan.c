/* Choose the length of the next attempt.
   Written by `lugen generate`; do not edit. */
KERNEL(clock_plan)
{
  FIELD(real, rates, 0);
  const int fixed = ints[slot[2]];
  const real least_rate = reals[slot[3]];
  const int left = ints[slot[4]];
  const int part = ints[slot[5]];
  const int parts = ints[slot[6]];
  const int path_steps = ints[slot[7]];
  const int rows = ints[slot[9]];
  const real shortest = reals[slot[11]];
  const int stride = ints[slot[12]];
  const real tick = reals[slot[13]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real largest_1 = largest(&rates[0][0][0],rows);
      real rate_1 = larger(largest_1,least_rate);
      real wanted_1 = smaller(REAL(1073741824.0),REAL(0.99999)*rate_1*tick*to_real(left));
      int round_up_1 = round_up(wanted_1);
      int quotient_1 = quotient(left,ilarger(1,round_up_1));
      int pieces_1 = ismaller(left,path_steps);
      int chosen_1 = ichoose(fixed != 0,pieces_1,ilarger(1,quotient_1));
      int chosen_2 = ichoose(part == parts,chosen_1,stride);
      real length_1 = tick*choose(part == parts,choose(fixed != 0,to_real(pieces_1),to_real(ilarger(1,quotient_1))),to_real(stride));
      real new_1 = length_1*to_real(part)/to_real(parts);
      real new_2 = sqrt(length_1);
      int chosen_3 = ichoose(fixed == 0 && rate_1*shortest > REAL(1.0),2,0);
      int chosen_4 = ichoose(!(fixed == 0 && rate_1*shortest > REAL(1.0)),1,0);
      int r0 = slot[12];
      ints[r0] = chosen_2;
      int r1 = slot[0];
      reals[r1] = new_1;
      int r2 = slot[8];
      reals[r2] = new_2;
      int r3 = slot[1];
      ints[r3] = chosen_3;
      int r4 = slot[10];
      ints[r4] = chosen_4;
    }
  }
}
