/* The rest of c.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_divergent)
{
  FIELD(real, commutator, 0);
  FIELD(real, pair_sums, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(pair_sums_row0, pair_sums[1][y][x_0]);
    ROW(commutator_row0, commutator[0][y][x_0]);
    ROW(pair_sums_row1, pair_sums[2][y][x_0]);
    ROW(commutator_row1, commutator[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real pair_sums_1 = pair_sums_row0[x];
      real commutator_1 = commutator_row0[x];
      real new_1 = commutator_1 - pair_sums_1;
      real pair_sums_2 = pair_sums_row1[x];
      real commutator_2 = commutator_row1[x];
      real new_2 = commutator_2 - pair_sums_2;
      commutator_row0[x] = new_1;
      commutator_row1[x] = new_2;
    }
  }
}
