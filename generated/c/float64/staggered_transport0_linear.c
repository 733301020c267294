/* Carry mass and momentum.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_transport0_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, carried, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, result, 3);
  FIELD(real, risen, 4);
  FIELD(real, state, 5);
  FIELD(real, still, 6);
  const real dt = reals[slot[0]];
  const real per_dy = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real reach_1 = dt*latitudes_1;
    real latitudes_2 = latitudes[1][y][0];
    real reach_2 = dt*latitudes_2*per_dy;
    real latitudes_3 = latitudes[2][y][0];
    real reach_3 = dt*latitudes_3*per_dy;
    ROW(still_row0, still[1][y][x_0]);
    ROW(risen_row0, risen[0][y][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(still_row1, still[2][y][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    ROW(risen_row1, risen[0][y - 1][x_0]);
    ROW(still_row2, still[2][y + 1][x_0]);
    ROW(risen_row2, risen[0][y + 1][x_0]);
    ROW(advecting_row2, advecting[1][y + 1][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(carried_row0, carried[0][y][x_0]);
    ROW(carried_row1, carried[1][y][x_0]);
    ROW(result_row0, result[0][y][x_0]);
    ROW(result_row1, result[1][y][x_0]);
    ROW(result_row2, result[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real risen_1 = risen_row0[x];
      real advecting_1 = advecting_row0[x];
      real risen_2 = risen_row0[x - 1];
      real chosen_1 = choose(advecting_1 > REAL(0.0),risen_2,risen_1);
      real q_1 = advecting_1*(chosen_1 + still_1);
      real crossing_1 = q_1*reach_1;
      real still_2 = still_row0[x + 1];
      real risen_3 = risen_row0[x + 1];
      real advecting_2 = advecting_row0[x + 1];
      real chosen_2 = choose(advecting_2 > REAL(0.0),risen_1,risen_3);
      real q_2 = advecting_2*(chosen_2 + still_2);
      real crossing_2 = q_2*reach_1;
      real net_1 = -crossing_1 + crossing_2;
      real still_3 = still_row1[x];
      real advecting_3 = advecting_row1[x];
      real risen_4 = risen_row1[x];
      real chosen_3 = choose(advecting_3 > REAL(0.0),risen_4,risen_1);
      real q_3 = advecting_3*(chosen_3 + still_3);
      real crossing_3 = q_3*reach_2;
      real still_4 = still_row2[x];
      real risen_5 = risen_row2[x];
      real advecting_4 = advecting_row2[x];
      real chosen_4 = choose(advecting_4 > REAL(0.0),risen_1,risen_5);
      real q_4 = advecting_4*(chosen_4 + still_4);
      real crossing_4 = q_4*reach_3;
      real net_2 = -crossing_3 + crossing_4;
      real loss_1 = net_1 + net_2;
      real state_1 = state_row0[x];
      real new_1 = -loss_1 + state_1;
      real carried_1 = carried_row0[x];
      real carried_2 = carried_row1[x];
      result_row0[x] = new_1;
      result_row1[x] = carried_1;
      result_row2[x] = carried_2;
    }
  }
}
