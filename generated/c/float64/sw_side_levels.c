/* The mean and the change of each cell's level.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_levels)
{
  FIELD(real, knots, 0);
  FIELD(real, point_levels, 1);
  FIELD(real, point_shares, 2);
  FIELD(int, points, 3);
  FIELD(real, signal, 4);
  const int samples = ints[slot[0]];
  const int signal_stride = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real knots_1 = knots[0][0][0];
    int whole_1 = round_down(knots_1);
    int whole_2 = ismaller(whole_1,samples - 2);
    real knots_2 = knots[0][0][1];
    int whole_3 = round_down(knots_2);
    int whole_4 = ismaller(whole_3,samples - 2);
    ROW(point_shares_row0, point_shares[0][0][x_0]);
    ROW(points_row0, points[0][0][x_0]);
    ROW(points_row1, points[1][0][x_0]);
    ROW(signal_row0, signal[0][0][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real point_shares_1 = point_shares_row0[x];
      int points_1 = points_row0[x];
      real point_levels_1 = point_levels[0][points_1][whole_2];
      real point_levels_2 = point_levels[0][points_1][whole_2 + 1];
      real at_point_1 = point_levels_1 + (knots_1 + to_real(-whole_2))*(-point_levels_1 + point_levels_2);
      int points_2 = points_row1[x];
      real point_levels_3 = point_levels[0][points_2][whole_2];
      real point_levels_4 = point_levels[0][points_2][whole_2 + 1];
      real at_point_2 = point_levels_3 + (knots_1 + to_real(-whole_2))*(-point_levels_3 + point_levels_4);
      real gap_1 = -at_point_1 + at_point_2;
      real level_1 = at_point_1 + gap_1*point_shares_1;
      real point_levels_5 = point_levels[0][points_1][whole_4];
      real point_levels_6 = point_levels[0][points_1][whole_4 + 1];
      real at_point_3 = point_levels_5 + (knots_2 + to_real(-whole_4))*(-point_levels_5 + point_levels_6);
      real point_levels_7 = point_levels[0][points_2][whole_4];
      real point_levels_8 = point_levels[0][points_2][whole_4 + 1];
      real at_point_4 = point_levels_7 + (knots_2 + to_real(-whole_4))*(-point_levels_7 + point_levels_8);
      real gap_2 = -at_point_3 + at_point_4;
      real level_2 = at_point_3 + gap_2*point_shares_1;
      real new_1 = REAL(0.5)*level_1 + REAL(0.5)*level_2;
      int first_1 = signal_stride*(x + x_0);
      real new_2 = -level_1 + level_2;
      signal_row0[first_1] = new_1;
      signal_row0[first_1 + 1] = new_2;
    }
  }
}
