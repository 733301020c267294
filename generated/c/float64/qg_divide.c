/* Solve for one mode, and find its mean.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_divide)
{
  FIELD(real, column_means, 0);
  FIELD(real, modal, 1);
  FIELD(real, pivots, 2);
  FIELD(real, sums, 3);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? sums[0][0][y] : 0;
    ROW(modal_row0, modal[0][y][x_0]);
    ROW(pivots_row0, pivots[0][y][x_0]);
    ROW(column_means_row0, column_means[0][0][x_0]);
    #pragma omp simd reduction(+:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real modal_1 = modal_row0[x];
      real pivots_1 = pivots_row0[x];
      real solution_1 = modal_1*pivots_1;
      real column_means_1 = column_means_row0[x];
      real new_1 = column_means_1*solution_1;
      modal_row0[x] = solution_1;
      reduced0 += new_1;
    }
    sums[0][0][y] = reduced0;
  }
}
