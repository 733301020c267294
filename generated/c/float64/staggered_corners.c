/* The planet's potential vorticity.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_corners)
{
  FIELD(double, corners, 0);
  FIELD(double, depths, 1);
  FIELD(double, latitudes, 2);
  FIELD(double, rest_depth, 3);
  FIELD(double, state, 4);
  const double dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double latitudes_1 = latitudes[4][y][0];
    double latitudes_2 = latitudes[4][y - 1][0];
    double both_5 = latitudes_1 + latitudes_2;
    double of_row_1 = 0.5*both_5;
    double latitudes_3 = latitudes[3][y][0];
    double latitudes_4 = latitudes[3][y - 1][0];
    double both_6 = latitudes_3 + latitudes_4;
    double of_row_2 = 0.5*both_6;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(state_row2, state[1][y][x_0]);
    ROW(state_row3, state[1][y - 1][x_0]);
    ROW(state_row4, state[2][y][x_0]);
    ROW(depths_row0, depths[2][y][x_0]);
    ROW(depths_row1, depths[3][y][x_0]);
    ROW(corners_row0, corners[0][y][x_0]);
    ROW(corners_row1, corners[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rest_depth_1 = rest_depth_row0[x];
      double state_1 = state_row0[x];
      double h_1 = rest_depth_1 + state_1;
      double rest_depth_2 = rest_depth_row0[x - 1];
      double state_2 = state_row0[x - 1];
      double h_2 = rest_depth_2 + state_2;
      double both_1 = h_1 + h_2;
      double row_depth_1 = 0.5*both_1;
      double rest_depth_3 = rest_depth_row1[x];
      double state_3 = state_row1[x];
      double h_3 = rest_depth_3 + state_3;
      double rest_depth_4 = rest_depth_row1[x - 1];
      double state_4 = state_row1[x - 1];
      double h_4 = rest_depth_4 + state_4;
      double both_2 = h_3 + h_4;
      double row_depth_2 = 0.5*both_2;
      double both_3 = row_depth_1 + row_depth_2;
      double corner_depth_1 = 0.5*both_3;
      double state_5 = state_row2[x];
      double state_6 = state_row3[x];
      double both_4 = state_5 + state_6;
      double spin_1 = (0.5*both_4*of_row_1 + of_row_2)/larger(corner_depth_1,dry_depth);
      double state_7 = state_row4[x];
      double depths_1 = depths_row0[x];
      double depths_2 = depths_row1[x];
      double face_depth_1 = depths_1 + depths_2;
      double q_1 = 0.5*face_depth_1*state_7;
      double state_8 = state_row4[x - 1];
      double depths_3 = depths_row0[x - 1];
      double depths_4 = depths_row1[x - 1];
      double face_depth_2 = depths_3 + depths_4;
      double q_2 = 0.5*face_depth_2*state_8;
      double both_7 = q_1 + q_2;
      double new_1 = 0.5*both_7*spin_1;
      corners_row0[x] = spin_1;
      corners_row1[x] = new_1;
    }
  }
}
