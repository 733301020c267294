/* Solve for one mode, and find its mean.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_divide)
{
  FIELD(double, column_means, 0);
  FIELD(double, modal, 1);
  FIELD(double, pivots, 2);
  FIELD(double, sums, 3);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double reduced0 = GOING_ON ? sums[0][0][y] : 0;
    ROW(modal_row0, modal[0][y][x_0]);
    ROW(pivots_row0, pivots[0][y][x_0]);
    ROW(column_means_row0, column_means[0][0][x_0]);
    #pragma omp simd reduction(+:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double modal_1 = modal_row0[x];
      double pivots_1 = pivots_row0[x];
      double solution_1 = modal_1*pivots_1;
      double column_means_1 = column_means_row0[x];
      double new_1 = column_means_1*solution_1;
      modal_row0[x] = solution_1;
      reduced0 += new_1;
    }
    sums[0][0][y] = reduced0;
  }
}
