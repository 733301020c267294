/* Limited slopes of the velocities.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_slopes)
{
  FIELD(real, advecting, 0);
  FIELD(real, carried, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, slopes, 3);
  const real dt = reals[slot[0]];
  const real of_flow = reals[slot[1]];
  const real per_dy = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[0][y][0];
    real factor_1 = dt*latitudes_1*of_flow;
    real factor_2 = dt*of_flow*per_dy;
    ROW(carried_row0, carried[0][y][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(advecting_row1, advecting[1][y][x_0]);
    ROW(advecting_row2, advecting[1][y + 1][x_0]);
    ROW(carried_row1, carried[0][y - 1][x_0]);
    ROW(carried_row2, carried[0][y + 1][x_0]);
    ROW(carried_row3, carried[1][y][x_0]);
    ROW(advecting_row3, advecting[0][y - 1][x_0]);
    ROW(carried_row4, carried[1][y + 1][x_0]);
    ROW(carried_row5, carried[1][y - 1][x_0]);
    ROW(slopes_row0, slopes[0][y][x_0]);
    ROW(slopes_row1, slopes[1][y][x_0]);
    ROW(slopes_row2, slopes[2][y][x_0]);
    ROW(slopes_row3, slopes[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real carried_1 = carried_row0[x - 1];
      real carried_2 = carried_row0[x];
      real ahead_1 = -carried_1 + carried_2;
      real carried_3 = carried_row0[x + 1];
      real ahead_2 = -carried_2 + carried_3;
      real high_1 = larger(ahead_1,ahead_2);
      real least_1 = smaller(REAL(0.0),high_1);
      real across_1 = ahead_1 + ahead_2;
      real held_1 = larger(least_1,REAL(0.25)*across_1);
      real low_1 = smaller(ahead_1,ahead_2);
      real most_1 = larger(REAL(0.0),low_1);
      real advecting_1 = advecting_row0[x];
      real advecting_2 = advecting_row1[x];
      real advecting_3 = advecting_row1[x - 1];
      real both_1 = advecting_2 + advecting_3;
      real advecting_4 = advecting_row2[x];
      real advecting_5 = advecting_row2[x - 1];
      real both_2 = advecting_4 + advecting_5;
      real across_2 = REAL(0.5)*both_1 + REAL(0.5)*both_2;
      real share_1 = larger(REAL(0.0),-REAL(0.5)*factor_2*magnitude(across_2) + REAL(1.0) - factor_1*magnitude(advecting_1));
      real new_1 = share_1*smaller(held_1,most_1);
      real carried_4 = carried_row1[x];
      real ahead_3 = carried_2 - carried_4;
      real carried_5 = carried_row2[x];
      real ahead_4 = -carried_2 + carried_5;
      real high_2 = larger(ahead_3,ahead_4);
      real least_2 = smaller(REAL(0.0),high_2);
      real across_3 = ahead_3 + ahead_4;
      real held_2 = larger(least_2,REAL(0.25)*across_3);
      real low_2 = smaller(ahead_3,ahead_4);
      real most_2 = larger(REAL(0.0),low_2);
      real new_2 = share_1*smaller(held_2,most_2);
      real carried_6 = carried_row3[x - 1];
      real carried_7 = carried_row3[x];
      real ahead_5 = -carried_6 + carried_7;
      real carried_8 = carried_row3[x + 1];
      real ahead_6 = -carried_7 + carried_8;
      real high_3 = larger(ahead_5,ahead_6);
      real least_3 = smaller(REAL(0.0),high_3);
      real across_4 = ahead_5 + ahead_6;
      real held_3 = larger(least_3,REAL(0.25)*across_4);
      real low_3 = smaller(ahead_5,ahead_6);
      real most_3 = larger(REAL(0.0),low_3);
      real advecting_6 = advecting_row3[x];
      real both_3 = advecting_1 + advecting_6;
      real advecting_7 = advecting_row0[x + 1];
      real advecting_8 = advecting_row3[x + 1];
      real both_4 = advecting_7 + advecting_8;
      real across_5 = REAL(0.5)*both_3 + REAL(0.5)*both_4;
      real share_2 = larger(REAL(0.0),-REAL(0.5)*factor_1*magnitude(across_5) + REAL(1.0) - factor_2*magnitude(advecting_2));
      real new_3 = share_2*smaller(held_3,most_3);
      real carried_9 = carried_row4[x];
      real ahead_7 = -carried_7 + carried_9;
      real carried_10 = carried_row5[x];
      real ahead_8 = -carried_10 + carried_7;
      real high_4 = larger(ahead_7,ahead_8);
      real least_4 = smaller(REAL(0.0),high_4);
      real across_6 = ahead_7 + ahead_8;
      real held_4 = larger(least_4,REAL(0.25)*across_6);
      real low_4 = smaller(ahead_7,ahead_8);
      real most_4 = larger(REAL(0.0),low_4);
      real new_4 = share_2*smaller(held_4,most_4);
      slopes_row0[x] = new_1;
      slopes_row1[x] = new_2;
      slopes_row2[x] = new_3;
      slopes_row3[x] = new_4;
    }
  }
}
