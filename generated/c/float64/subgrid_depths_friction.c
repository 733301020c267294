/* The water on both sides of each face.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_depths_friction)
{
  FIELD(real, depths, 0);
  FIELD(real, drag, 1);
  FIELD(real, face_ground, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  FIELD(real, unmoved_level, 5);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(face_ground_row0, face_ground[2][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(face_ground_row1, face_ground[0][y][x_0]);
    ROW(unmoved_level_row0, unmoved_level[0][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(face_ground_row2, face_ground[7][y][x_0]);
    ROW(face_ground_row3, face_ground[1][y][x_0]);
    ROW(face_ground_row4, face_ground[6][y][x_0]);
    ROW(face_ground_row5, face_ground[5][y][x_0]);
    ROW(face_ground_row6, face_ground[4][y][x_0]);
    ROW(face_ground_row7, face_ground[3][y][x_0]);
    ROW(face_ground_row8, face_ground[10][y][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(face_ground_row9, face_ground[8][y][x_0]);
    ROW(unmoved_level_row1, unmoved_level[0][y - 1][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(face_ground_row10, face_ground[15][y][x_0]);
    ROW(face_ground_row11, face_ground[9][y][x_0]);
    ROW(face_ground_row12, face_ground[14][y][x_0]);
    ROW(face_ground_row13, face_ground[13][y][x_0]);
    ROW(face_ground_row14, face_ground[12][y][x_0]);
    ROW(face_ground_row15, face_ground[11][y][x_0]);
    ROW(depths_row0, depths[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(drag_row0, drag[0][y][x_0]);
    ROW(depths_row2, depths[2][y][x_0]);
    ROW(depths_row3, depths[3][y][x_0]);
    ROW(drag_row1, drag[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real face_ground_1 = face_ground_row0[x];
      real state_1 = state_row0[x - 1];
      real face_ground_2 = face_ground_row1[x];
      real unmoved_level_1 = unmoved_level_row0[x - 1];
      real above_1 = -face_ground_2 + unmoved_level_1;
      real over_1 = above_1 + state_1;
      real depth_1 = larger(REAL(0.0),-face_ground_1 + over_1);
      real rest_depth_1 = rest_depth_row0[x - 1];
      real h_1 = rest_depth_1 + state_1;
      real new_1 = smaller(depth_1,REAL(2.0)*h_1);
      real state_2 = state_row0[x];
      real unmoved_level_2 = unmoved_level_row0[x];
      real above_2 = -face_ground_2 + unmoved_level_2;
      real over_2 = above_2 + state_2;
      real depth_2 = larger(REAL(0.0),-face_ground_1 + over_2);
      real rest_depth_2 = rest_depth_row0[x];
      real h_2 = rest_depth_2 + state_2;
      real new_2 = smaller(depth_2,REAL(2.0)*h_2);
      real face_ground_3 = face_ground_row2[x];
      real higher_1 = larger(over_1,over_2);
      real depth_3 = larger(REAL(0.0),-face_ground_1 + higher_1);
      real inverse_cbrt_1 = inverse_cbrt(larger(depth_3,dry_depth));
      real face_ground_4 = face_ground_row3[x];
      real drowned_1 = smaller(REAL(1.0),(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1)*(-face_ground_1 + face_ground_4));
      real face_ground_5 = face_ground_row4[x];
      real face_ground_6 = face_ground_row5[x];
      real face_ground_7 = face_ground_row6[x];
      real face_ground_8 = face_ground_row7[x];
      real speed_1 = depth_3*face_ground_8*inverse_cbrt_1*(drowned_1*(drowned_1*(drowned_1*face_ground_3 + face_ground_5) + face_ground_6) + face_ground_7);
      real base_1 = larger(REAL(1e-06),speed_1);
      real new_3 = gravity/((base_1*base_1));
      real face_ground_9 = face_ground_row8[x];
      real state_3 = state_row1[x];
      real face_ground_10 = face_ground_row9[x];
      real unmoved_level_3 = unmoved_level_row1[x];
      real above_3 = -face_ground_10 + unmoved_level_3;
      real over_3 = above_3 + state_3;
      real depth_4 = larger(REAL(0.0),-face_ground_9 + over_3);
      real rest_depth_3 = rest_depth_row1[x];
      real h_3 = rest_depth_3 + state_3;
      real new_4 = smaller(depth_4,REAL(2.0)*h_3);
      real above_4 = -face_ground_10 + unmoved_level_2;
      real over_4 = above_4 + state_2;
      real depth_5 = larger(REAL(0.0),-face_ground_9 + over_4);
      real new_5 = smaller(depth_5,REAL(2.0)*h_2);
      real face_ground_11 = face_ground_row10[x];
      real higher_2 = larger(over_3,over_4);
      real depth_6 = larger(REAL(0.0),-face_ground_9 + higher_2);
      real inverse_cbrt_2 = inverse_cbrt(larger(depth_6,dry_depth));
      real face_ground_12 = face_ground_row11[x];
      real drowned_2 = smaller(REAL(1.0),(inverse_cbrt_2*inverse_cbrt_2*inverse_cbrt_2)*(face_ground_12 - face_ground_9));
      real face_ground_13 = face_ground_row12[x];
      real face_ground_14 = face_ground_row13[x];
      real face_ground_15 = face_ground_row14[x];
      real face_ground_16 = face_ground_row15[x];
      real speed_2 = depth_6*face_ground_16*inverse_cbrt_2*(drowned_2*(drowned_2*(drowned_2*face_ground_11 + face_ground_13) + face_ground_14) + face_ground_15);
      real base_2 = larger(REAL(1e-06),speed_2);
      real new_6 = gravity/((base_2*base_2));
      depths_row0[x] = new_1;
      depths_row1[x] = new_2;
      drag_row0[x] = new_3;
      depths_row2[x] = new_4;
      depths_row3[x] = new_5;
      drag_row1[x] = new_6;
    }
  }
}
