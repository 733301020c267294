/* The window's mean velocity, and its wet cells if some are dry.
   Written by `lugen generate`; do not edit. */
KERNEL(window_means)
{
  FIELD(real, flow, 0);
  FIELD(real, means, 1);
  FIELD(real, shores, 2);
  FIELD(real, totals, 3);
  const int columns = ints[slot[0]];
  const int overhang_x = ints[slot[1]];
  const int overhang_y = ints[slot[2]];
  const int radius = ints[slot[3]];
  const int rows = ints[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int low_2 = ilarger(-overhang_y,y - radius);
    int span_2 = -low_2 + ismaller(overhang_y + rows,y + radius + 1);
    real reduced0 = GOING_ON ? shores[0][y][0] : 0;
    ROW(totals_row0, totals[0][y][x_0]);
    ROW(totals_row1, totals[2][y][x_0]);
    ROW(totals_row2, totals[1][y][x_0]);
    ROW(flow_row0, flow[2][y][x_0]);
    ROW(means_row0, means[0][y][x_0]);
    ROW(means_row1, means[1][y][x_0]);
    ROW(means_row2, means[2][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real totals_1 = totals_row0[x];
      real totals_2 = totals_row1[x];
      real per_cell_1 = REAL(1.0)/larger(REAL(1.0),totals_2);
      real new_1 = per_cell_1*totals_1;
      real totals_3 = totals_row2[x];
      real new_2 = per_cell_1*totals_3;
      int low_1 = ilarger(-overhang_x,x - radius + x_0);
      int span_1 = -low_1 + ismaller(columns + overhang_x,x + radius + x_0 + 1);
      real flow_1 = flow_row0[x];
      real chosen_1 = choose(totals_2 < to_real(span_1*span_2),flow_1*totals_2,REAL(0.0));
      means_row0[x] = new_1;
      means_row1[x] = new_2;
      means_row2[x] = chosen_1;
      reduced0 = larger(reduced0, chosen_1);
    }
    shores[0][y][0] = reduced0;
  }
}
