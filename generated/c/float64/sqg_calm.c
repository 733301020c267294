/* The products of a step.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_calm)
{
  FIELD(real, change, 0);
  FIELD(real, courant, 1);
  FIELD(real, flow_and_slope, 2);
  const real dt = reals[slot[0]];
  const int first_courant = ints[slot[1]];
  const real per_dx = reals[slot[2]];
  const real per_dy = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(flow_and_slope_row0, flow_and_slope[0][y][x_0]);
    ROW(flow_and_slope_row1, flow_and_slope[2][y][x_0]);
    ROW(flow_and_slope_row2, flow_and_slope[1][y][x_0]);
    ROW(flow_and_slope_row3, flow_and_slope[3][y][x_0]);
    ROW(change_row0, change[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real flow_and_slope_1 = flow_and_slope_row0[x];
      real flow_and_slope_2 = flow_and_slope_row1[x];
      real flow_and_slope_3 = flow_and_slope_row2[x];
      real flow_and_slope_4 = flow_and_slope_row3[x];
      real advection_1 = flow_and_slope_1*flow_and_slope_2 + flow_and_slope_3*flow_and_slope_4;
      real new_1 = -advection_1*dt;
      real crossing_1 = per_dx*magnitude(flow_and_slope_1) + per_dy*magnitude(flow_and_slope_3);
      real new_2 = REAL(0.125)*crossing_1*dt;
      change_row0[x] = new_1;
      reduced0 = larger(reduced0, new_2);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
