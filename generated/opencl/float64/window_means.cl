/* The window's mean velocity, and its wet cells if some are dry.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void window_means(CONTROL, __global real *flow, __global real *means, __global real *shores, __global real *totals)
#endif
{
  ENTER;
  FIELD(flow, 0);
  FIELD(means, 1);
  FIELD(shores, 2);
  FIELD(totals, 3);
  const int columns = ints[SLOT(4, 0)];
  const int overhang_x = ints[SLOT(4, 1)];
  const int overhang_y = ints[SLOT(4, 2)];
  const int radius = ints[SLOT(4, 3)];
  const int rows = ints[SLOT(4, 4)];
  SHARE_ROW;
  EACH_ROW
  {
    int low_2 = ilarger(-overhang_y, -radius + y);
    int span_2 = -low_2 + ismaller(overhang_y + rows, radius + y + 1);
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv totals_1 = LOAD(totals, 0, y, x);
      realv totals_2 = LOAD(totals, 2, y, x);
      realv per_cell_1 = REAL(1.0)/larger(REAL(1.0), totals_2);
      realv new_1 = per_cell_1*totals_1;
      realv totals_3 = LOAD(totals, 1, y, x);
      realv new_2 = per_cell_1*totals_3;
      int low_1 = ilarger(-overhang_x, -radius + x);
      int span_1 = -low_1 + ismaller(columns + overhang_x, radius + x + 1);
      realv flow_1 = LOAD(flow, 2, y, x);
      realv chosen_1 = choose(totals_2 < to_real(span_1*span_2), flow_1*totals_2, REAL(0.0));
      STORE(means, 0, y, x, new_1);
      STORE(means, 1, y, x, new_2);
      STORE(means, 2, y, x, chosen_1);
      ADD_MAX(reduced0, chosen_1);
    }
    FINISH_MAX(reduced0, AT(shores, 0, y, 0));
  }
}
