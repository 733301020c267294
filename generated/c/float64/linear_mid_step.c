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
    real latitudes_1 = latitudes[0][y][0];
    real reach_1 = dt*latitudes_1;
    real latitudes_2 = latitudes[2][y][0];
    real reach_2 = dt*latitudes_2*per_dy;
    real latitudes_3 = latitudes[1][y][0];
    real reach_3 = dt*latitudes_3*per_dy;
    ROW(still_row0, still[0][y][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(advecting_row1, advecting[1][y + 1][x_0]);
    ROW(advecting_row2, advecting[1][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(risen_row0, risen[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real advecting_1 = advecting_row0[x + 1];
      real advecting_2 = advecting_row1[x];
      real advecting_3 = advecting_row0[x];
      real advecting_4 = advecting_row2[x];
      real stretch_1 = advecting_1*reach_1 + advecting_2*reach_2 - advecting_3*reach_1 - advecting_4*reach_3;
      real state_1 = state_row0[x];
      real new_1 = -REAL(0.5)*still_1*stretch_1 + state_1;
      risen_row0[x] = new_1;
    }
  }
}
