/* The rise of a linear wave at mid-step.
   Written by `lugen generate`; do not edit. */
KERNEL(linear_mid_step)
{
  FIELD(real, advecting, 0);
  FIELD(real, latitudes, 1);
  FIELD(real, risen, 2);
  FIELD(real, state, 3);
  FIELD(real, still, 4);
  const real dt = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[2][y][0];
    real latitudes_2 = latitudes[1][y][0];
    real latitudes_3 = latitudes[0][y][0];
    ROW(still_row0, still[0][y][x_0]);
    ROW(advecting_row0, advecting[1][y + 1][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    ROW(advecting_row2, advecting[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(risen_row0, risen[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real advecting_1 = advecting_row0[x];
      real advecting_2 = advecting_row1[x];
      real net_1 = advecting_1*latitudes_1 - advecting_2*latitudes_2;
      real advecting_3 = advecting_row2[x];
      real advecting_4 = advecting_row2[x + 1];
      real net_2 = -advecting_3 + advecting_4;
      real div_1 = latitudes_3*net_2 + net_1*per_dy;
      real state_1 = state_row0[x];
      real new_1 = -REAL(0.5)*div_1*dt*still_1 + state_1;
      risen_row0[x] = new_1;
    }
  }
}
