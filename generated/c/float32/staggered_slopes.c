/* Limited slopes of the velocities.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_slopes)
{
  FIELD(float, carried, 0);
  FIELD(float, carrier, 1);
  FIELD(float, latitudes, 2);
  FIELD(float, slopes, 3);
  const float dt = reals[slot[0]];
  const float of_flow = reals[slot[1]];
  const float per_dy = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float latitudes_1 = latitudes[0][y][0];
    float factor_1 = dt*latitudes_1*of_flow;
    float factor_2 = dt*of_flow*per_dy;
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
      float carried_1 = carried_row0[x - 1];
      float carried_2 = carried_row0[x];
      float ahead_1 = -carried_1 + carried_2;
      float carried_3 = carried_row0[x + 1];
      float ahead_2 = -carried_2 + carried_3;
      float high_1 = larger(ahead_1,ahead_2);
      float least_1 = smaller(0.0f,high_1);
      float across_1 = ahead_1 + ahead_2;
      float held_1 = larger(least_1,0.25f*across_1);
      float low_1 = smaller(ahead_1,ahead_2);
      float most_1 = larger(0.0f,low_1);
      float carrier_1 = carrier_row0[x];
      float carrier_2 = carrier_row1[x];
      float carrier_3 = carrier_row1[x - 1];
      float both_1 = carrier_2 + carrier_3;
      float carrier_4 = carrier_row2[x];
      float carrier_5 = carrier_row2[x - 1];
      float both_2 = carrier_4 + carrier_5;
      float across_2 = 0.5f*both_1 + 0.5f*both_2;
      float share_1 = larger(0.0f,-0.5f*factor_2*magnitude(across_2) + 1.0f - factor_1*magnitude(carrier_1));
      float new_1 = share_1*smaller(held_1,most_1);
      float carried_4 = carried_row1[x];
      float ahead_3 = carried_2 - carried_4;
      float carried_5 = carried_row2[x];
      float ahead_4 = -carried_2 + carried_5;
      float high_2 = larger(ahead_3,ahead_4);
      float least_2 = smaller(0.0f,high_2);
      float across_3 = ahead_3 + ahead_4;
      float held_2 = larger(least_2,0.25f*across_3);
      float low_2 = smaller(ahead_3,ahead_4);
      float most_2 = larger(0.0f,low_2);
      float new_2 = share_1*smaller(held_2,most_2);
      float carried_6 = carried_row3[x - 1];
      float carried_7 = carried_row3[x];
      float ahead_5 = -carried_6 + carried_7;
      float carried_8 = carried_row3[x + 1];
      float ahead_6 = -carried_7 + carried_8;
      float high_3 = larger(ahead_5,ahead_6);
      float least_3 = smaller(0.0f,high_3);
      float across_4 = ahead_5 + ahead_6;
      float held_3 = larger(least_3,0.25f*across_4);
      float low_3 = smaller(ahead_5,ahead_6);
      float most_3 = larger(0.0f,low_3);
      float carrier_6 = carrier_row3[x];
      float both_3 = carrier_1 + carrier_6;
      float carrier_7 = carrier_row0[x + 1];
      float carrier_8 = carrier_row3[x + 1];
      float both_4 = carrier_7 + carrier_8;
      float across_5 = 0.5f*both_3 + 0.5f*both_4;
      float share_2 = larger(0.0f,-0.5f*factor_1*magnitude(across_5) + 1.0f - factor_2*magnitude(carrier_2));
      float new_3 = share_2*smaller(held_3,most_3);
      float carried_9 = carried_row4[x];
      float ahead_7 = -carried_7 + carried_9;
      float carried_10 = carried_row5[x];
      float ahead_8 = -carried_10 + carried_7;
      float high_4 = larger(ahead_7,ahead_8);
      float least_4 = smaller(0.0f,high_4);
      float across_6 = ahead_7 + ahead_8;
      float held_4 = larger(least_4,0.25f*across_6);
      float low_4 = smaller(ahead_7,ahead_8);
      float most_4 = larger(0.0f,low_4);
      float new_4 = share_2*smaller(held_4,most_4);
      slopes_row0[x] = new_1;
      slopes_row1[x] = new_2;
      slopes_row2[x] = new_3;
      slopes_row3[x] = new_4;
    }
  }
}
