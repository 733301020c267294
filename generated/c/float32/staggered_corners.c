/* The planet's potential vorticity.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_corners)
{
  FIELD(float, corners, 0);
  FIELD(float, depths, 1);
  FIELD(float, latitudes, 2);
  FIELD(float, rest_depth, 3);
  FIELD(float, state, 4);
  const float dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float latitudes_1 = latitudes[4][y][0];
    float latitudes_2 = latitudes[4][y - 1][0];
    float both_5 = latitudes_1 + latitudes_2;
    float of_row_1 = 0.5f*both_5;
    float latitudes_3 = latitudes[3][y][0];
    float latitudes_4 = latitudes[3][y - 1][0];
    float both_6 = latitudes_3 + latitudes_4;
    float of_row_2 = 0.5f*both_6;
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
      float rest_depth_1 = rest_depth_row0[x];
      float state_1 = state_row0[x];
      float h_1 = rest_depth_1 + state_1;
      float rest_depth_2 = rest_depth_row0[x - 1];
      float state_2 = state_row0[x - 1];
      float h_2 = rest_depth_2 + state_2;
      float both_1 = h_1 + h_2;
      float row_depth_1 = 0.5f*both_1;
      float rest_depth_3 = rest_depth_row1[x];
      float state_3 = state_row1[x];
      float h_3 = rest_depth_3 + state_3;
      float rest_depth_4 = rest_depth_row1[x - 1];
      float state_4 = state_row1[x - 1];
      float h_4 = rest_depth_4 + state_4;
      float both_2 = h_3 + h_4;
      float row_depth_2 = 0.5f*both_2;
      float both_3 = row_depth_1 + row_depth_2;
      float corner_depth_1 = 0.5f*both_3;
      float state_5 = state_row2[x];
      float state_6 = state_row3[x];
      float both_4 = state_5 + state_6;
      float spin_1 = (0.5f*both_4*of_row_1 + of_row_2)/larger(corner_depth_1,dry_depth);
      float state_7 = state_row4[x];
      float depths_1 = depths_row0[x];
      float depths_2 = depths_row1[x];
      float face_depth_1 = depths_1 + depths_2;
      float q_1 = 0.5f*face_depth_1*state_7;
      float state_8 = state_row4[x - 1];
      float depths_3 = depths_row0[x - 1];
      float depths_4 = depths_row1[x - 1];
      float face_depth_2 = depths_3 + depths_4;
      float q_2 = 0.5f*face_depth_2*state_8;
      float both_7 = q_1 + q_2;
      float new_1 = 0.5f*both_7*spin_1;
      corners_row0[x] = spin_1;
      corners_row1[x] = new_1;
    }
  }
}
