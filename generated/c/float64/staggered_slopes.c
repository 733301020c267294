/* Limited slopes of the velocities.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_slopes)
{
  FIELD(double, carried, 0);
  FIELD(double, carrier, 1);
  FIELD(double, latitudes, 2);
  FIELD(double, slopes, 3);
  const double dt = reals[slot[0]];
  const double of_flow = reals[slot[1]];
  const double per_dy = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[0][y][0];
    double factor_1 = dt*latitudes_1*of_flow;
    double factor_2 = dt*of_flow*per_dy;
    ROW(carried_row0, carried[0][y][x_0]);
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(carrier_row1, carrier[1][y][x_0]);
    ROW(carrier_row2, carrier[1][y + 1][x_0]);
    ROW(carried_row1, carried[0][y - 1][x_0]);
    ROW(carried_row2, carried[0][y + 1][x_0]);
    ROW(carried_row3, carried[1][y][x_0]);
    ROW(carrier_row3, carrier[0][y - 1][x_0]);
    ROW(carried_row4, carried[1][y + 1][x_0]);
    ROW(carried_row5, carried[1][y - 1][x_0]);
    ROW(slopes_row0, slopes[0][y][x_0]);
    ROW(slopes_row1, slopes[1][y][x_0]);
    ROW(slopes_row2, slopes[2][y][x_0]);
    ROW(slopes_row3, slopes[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double carried_1 = carried_row0[x - 1];
      double carried_2 = carried_row0[x];
      double ahead_1 = -carried_1 + carried_2;
      double carried_3 = carried_row0[x + 1];
      double ahead_2 = -carried_2 + carried_3;
      double high_1 = larger(ahead_1,ahead_2);
      double least_1 = smaller(0.0,high_1);
      double across_1 = ahead_1 + ahead_2;
      double held_1 = larger(least_1,0.25*across_1);
      double low_1 = smaller(ahead_1,ahead_2);
      double most_1 = larger(0.0,low_1);
      double carrier_1 = carrier_row0[x];
      double carrier_2 = carrier_row1[x];
      double carrier_3 = carrier_row1[x - 1];
      double both_1 = carrier_2 + carrier_3;
      double carrier_4 = carrier_row2[x];
      double carrier_5 = carrier_row2[x - 1];
      double both_2 = carrier_4 + carrier_5;
      double across_2 = 0.5*both_1 + 0.5*both_2;
      double share_1 = larger(0.0,-0.5*factor_2*magnitude(across_2) + 1.0 - factor_1*magnitude(carrier_1));
      double new_1 = share_1*smaller(held_1,most_1);
      double carried_4 = carried_row1[x];
      double ahead_3 = carried_2 - carried_4;
      double carried_5 = carried_row2[x];
      double ahead_4 = -carried_2 + carried_5;
      double high_2 = larger(ahead_3,ahead_4);
      double least_2 = smaller(0.0,high_2);
      double across_3 = ahead_3 + ahead_4;
      double held_2 = larger(least_2,0.25*across_3);
      double low_2 = smaller(ahead_3,ahead_4);
      double most_2 = larger(0.0,low_2);
      double new_2 = share_1*smaller(held_2,most_2);
      double carried_6 = carried_row3[x - 1];
      double carried_7 = carried_row3[x];
      double ahead_5 = -carried_6 + carried_7;
      double carried_8 = carried_row3[x + 1];
      double ahead_6 = -carried_7 + carried_8;
      double high_3 = larger(ahead_5,ahead_6);
      double least_3 = smaller(0.0,high_3);
      double across_4 = ahead_5 + ahead_6;
      double held_3 = larger(least_3,0.25*across_4);
      double low_3 = smaller(ahead_5,ahead_6);
      double most_3 = larger(0.0,low_3);
      double carrier_6 = carrier_row3[x];
      double both_3 = carrier_1 + carrier_6;
      double carrier_7 = carrier_row0[x + 1];
      double carrier_8 = carrier_row3[x + 1];
      double both_4 = carrier_7 + carrier_8;
      double across_5 = 0.5*both_3 + 0.5*both_4;
      double share_2 = larger(0.0,-0.5*factor_1*magnitude(across_5) + 1.0 - factor_2*magnitude(carrier_2));
      double new_3 = share_2*smaller(held_3,most_3);
      double carried_9 = carried_row4[x];
      double ahead_7 = -carried_7 + carried_9;
      double carried_10 = carried_row5[x];
      double ahead_8 = -carried_10 + carried_7;
      double high_4 = larger(ahead_7,ahead_8);
      double least_4 = smaller(0.0,high_4);
      double across_6 = ahead_7 + ahead_8;
      double held_4 = larger(least_4,0.25*across_6);
      double low_4 = smaller(ahead_7,ahead_8);
      double most_4 = larger(0.0,low_4);
      double new_4 = share_2*smaller(held_4,most_4);
      slopes_row0[x] = new_1;
      slopes_row1[x] = new_2;
      slopes_row2[x] = new_3;
      slopes_row3[x] = new_4;
    }
  }
}
