/* The volume that has come in through each face.
   Written by `lugen generate`; do not edit. */
KERNEL(crossed)
{
  FIELD(real, after, 0);
  FIELD(real, before, 1);
  FIELD(real, inward_lengths, 2);
  FIELD(real, passing, 3);
  const real dt = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(before_row0, before[0][0][x_0]);
    ROW(inward_lengths_row0, inward_lengths[0][0][x_0]);
    ROW(passing_row0, passing[0][0][x_0]);
    ROW(before_row1, before[1][0][x_0]);
    ROW(after_row0, after[0][0][x_0]);
    ROW(after_row1, after[1][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real before_1 = before_row0[x];
      real inward_lengths_1 = inward_lengths_row0[x];
      real passing_1 = passing_row0[x];
      real before_2 = before_row1[x];
      real gain_1 = before_2 + dt*inward_lengths_1*passing_1;
      real total_1 = before_1 + gain_1;
      real taken_1 = -before_1 + total_1;
      real new_1 = gain_1 - taken_1;
      after_row0[x] = total_1;
      after_row1[x] = new_1;
    }
  }
}
