/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_flow)
{
  FIELD(real, flow, 0);
  FIELD(real, pressure, 1);
  const real per_dx = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  const real per_f0 = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real factor_1 = REAL(0.5)*per_dy*per_f0;
    real factor_2 = REAL(0.5)*per_dx*per_f0;
    real new_3 = REAL(1.0);
    ROW(pressure_row0, pressure[0][y - 1][x_0]);
    ROW(pressure_row1, pressure[0][y + 1][x_0]);
    ROW(pressure_row2, pressure[0][y][x_0]);
    ROW(flow_row0, flow[0][y][x_0]);
    ROW(flow_row1, flow[1][y][x_0]);
    ROW(flow_row2, flow[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real pressure_1 = pressure_row0[x];
      real pressure_2 = pressure_row1[x];
      real span_1 = -pressure_1 + pressure_2;
      real new_1 = -factor_1*span_1;
      real pressure_3 = pressure_row2[x - 1];
      real pressure_4 = pressure_row2[x + 1];
      real span_2 = -pressure_3 + pressure_4;
      real new_2 = factor_2*span_2;
      flow_row0[x] = new_1;
      flow_row1[x] = new_2;
      flow_row2[x] = new_3;
    }
  }
}
