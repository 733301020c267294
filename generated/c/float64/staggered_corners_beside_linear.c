/* The planet's potential vorticity.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_corners_beside_linear)
{
  FIELD(real, corners, 0);
  FIELD(real, depths, 1);
  FIELD(real, latitudes, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  FIELD(real, still, 5);
  FIELD(real, still_spin, 6);
  const real dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[4][y][0];
    real latitudes_2 = latitudes[4][y - 1][0];
    real both_5 = latitudes_1 + latitudes_2;
    real of_row_1 = REAL(0.5)*both_5;
    real latitudes_3 = latitudes[3][y][0];
    real latitudes_4 = latitudes[3][y - 1][0];
    real both_6 = latitudes_3 + latitudes_4;
    real of_row_2 = REAL(0.5)*both_6;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(state_row2, state[1][y][x_0]);
    ROW(state_row3, state[1][y - 1][x_0]);
    ROW(still_row0, still[1][y - 1][x_0]);
    ROW(still_row1, still[1][y][x_0]);
    ROW(still_spin_row0, still_spin[0][y][x_0]);
    ROW(state_row4, state[2][y][x_0]);
    ROW(depths_row0, depths[2][y][x_0]);
    ROW(depths_row1, depths[3][y][x_0]);
    ROW(corners_row0, corners[0][y][x_0]);
    ROW(corners_row1, corners[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real rest_depth_1 = rest_depth_row0[x];
      real state_1 = state_row0[x];
      real h_1 = rest_depth_1 + state_1;
      real rest_depth_2 = rest_depth_row0[x - 1];
      real state_2 = state_row0[x - 1];
      real h_2 = rest_depth_2 + state_2;
      real both_1 = h_1 + h_2;
      real row_depth_1 = REAL(0.5)*both_1;
      real rest_depth_3 = rest_depth_row1[x];
      real state_3 = state_row1[x];
      real h_3 = rest_depth_3 + state_3;
      real rest_depth_4 = rest_depth_row1[x - 1];
      real state_4 = state_row1[x - 1];
      real h_4 = rest_depth_4 + state_4;
      real both_2 = h_3 + h_4;
      real row_depth_2 = REAL(0.5)*both_2;
      real both_3 = row_depth_1 + row_depth_2;
      real corner_depth_1 = REAL(0.5)*both_3;
      real state_5 = state_row2[x];
      real state_6 = state_row3[x];
      real both_4 = state_5 + state_6;
      real spin_1 = (REAL(0.5)*both_4*of_row_1 + of_row_2)/larger(corner_depth_1,dry_depth);
      real still_1 = still_row0[x];
      real still_2 = still_row1[x];
      real still_spin_1 = still_spin_row0[x];
      real chosen_1 = choose(smaller(still_1,still_2) >= REAL(0.0),still_spin_1,spin_1);
      real state_7 = state_row4[x];
      real depths_1 = depths_row0[x];
      real depths_2 = depths_row1[x];
      real face_depth_1 = depths_1 + depths_2;
      real q_1 = REAL(0.5)*face_depth_1*state_7;
      real state_8 = state_row4[x - 1];
      real depths_3 = depths_row0[x - 1];
      real depths_4 = depths_row1[x - 1];
      real face_depth_2 = depths_3 + depths_4;
      real q_2 = REAL(0.5)*face_depth_2*state_8;
      real both_7 = q_1 + q_2;
      real new_1 = REAL(0.5)*both_7*chosen_1;
      corners_row0[x] = chosen_1;
      corners_row1[x] = new_1;
    }
  }
}
