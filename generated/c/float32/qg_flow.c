/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_flow)
{
  FIELD(float, flow, 0);
  FIELD(float, pressure, 1);
  const float per_dx = reals[slot[0]];
  const float per_dy = reals[slot[1]];
  const float per_f0 = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float factor_1 = 0.5f*per_dy*per_f0;
    float factor_2 = 0.5f*per_dx*per_f0;
    float new_3 = 1.0f;
    ROW(pressure_row0, pressure[0][y - 1][x_0]);
    ROW(pressure_row1, pressure[0][y + 1][x_0]);
    ROW(pressure_row2, pressure[0][y][x_0]);
    ROW(flow_row0, flow[0][y][x_0]);
    ROW(flow_row1, flow[1][y][x_0]);
    ROW(flow_row2, flow[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float pressure_1 = pressure_row0[x];
      float pressure_2 = pressure_row1[x];
      float span_1 = -pressure_1 + pressure_2;
      float new_1 = -factor_1*span_1;
      float pressure_3 = pressure_row2[x - 1];
      float pressure_4 = pressure_row2[x + 1];
      float span_2 = -pressure_3 + pressure_4;
      float new_2 = factor_2*span_2;
      flow_row0[x] = new_1;
      flow_row1[x] = new_2;
      flow_row2[x] = new_3;
    }
  }
}
