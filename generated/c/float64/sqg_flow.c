/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_flow)
{
  FIELD(real, flow, 0);
  FIELD(real, flow_and_slope, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(1.0);
    ROW(flow_and_slope_row0, flow_and_slope[0][y][x_0]);
    ROW(flow_and_slope_row1, flow_and_slope[1][y][x_0]);
    ROW(flow_row0, flow[0][y][x_0]);
    ROW(flow_row1, flow[1][y][x_0]);
    ROW(flow_row2, flow[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real flow_and_slope_1 = flow_and_slope_row0[x];
      real flow_and_slope_2 = flow_and_slope_row1[x];
      flow_row0[x] = flow_and_slope_1;
      flow_row1[x] = flow_and_slope_2;
      flow_row2[x] = new_1;
    }
  }
}
