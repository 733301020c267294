/* One way along y.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_eliminate)
{
  FIELD(real, modal, 0);
  FIELD(real, pivots, 1);
  const int heading = ints[slot[0]];
  const int start = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = y*heading + start;
    ROW(modal_row0, modal[0][-heading + row_1][x_0]);
    ROW(pivots_row0, pivots[0][-heading + row_1][x_0]);
    ROW(modal_row1, modal[0][row_1][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real modal_1 = modal_row0[x];
      real pivots_1 = pivots_row0[x];
      real modal_2 = modal_row1[x];
      real new_1 = modal_1*pivots_1 + modal_2;
      modal_row1[x] = new_1;
    }
  }
}
