/* The water on both sides of each face.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_depths)
{
  FIELD(real, depths, 0);
  FIELD(real, face_ground, 1);
  FIELD(real, partly_wet_faces, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  FIELD(real, unmoved_level, 5);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(state_row0, state[0][y][x_0]);
    ROW(face_ground_row0, face_ground[0][y][x_0]);
    ROW(unmoved_level_row0, unmoved_level[0][y][x_0]);
    ROW(face_ground_row1, face_ground[2][y][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(face_ground_row2, face_ground[1][y][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(face_ground_row3, face_ground[8][y][x_0]);
    ROW(unmoved_level_row1, unmoved_level[0][y - 1][x_0]);
    ROW(face_ground_row4, face_ground[10][y][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(face_ground_row5, face_ground[9][y][x_0]);
    ROW(depths_row0, depths[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(partly_wet_faces_row0, partly_wet_faces[0][y][x_0]);
    ROW(depths_row2, depths[2][y][x_0]);
    ROW(depths_row3, depths[3][y][x_0]);
    ROW(partly_wet_faces_row1, partly_wet_faces[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x - 1];
      real face_ground_1 = face_ground_row0[x];
      real unmoved_level_1 = unmoved_level_row0[x - 1];
      real above_1 = -face_ground_1 + unmoved_level_1;
      real over_1 = above_1 + state_1;
      real state_2 = state_row0[x];
      real unmoved_level_2 = unmoved_level_row0[x];
      real above_2 = -face_ground_1 + unmoved_level_2;
      real over_2 = above_2 + state_2;
      real higher_1 = larger(over_1,over_2);
      real lower_1 = higher_1 - over_1;
      real face_ground_2 = face_ground_row1[x];
      real depth_1 = larger(REAL(0.0),-face_ground_2 + higher_1);
      real depth_2 = depth_1 - lower_1;
      real rest_depth_1 = rest_depth_row0[x - 1];
      real h_1 = rest_depth_1 + state_1;
      real held_1 = smaller(depth_2,REAL(2.0)*h_1);
      real new_1 = larger(REAL(0.0),held_1);
      real lower_2 = higher_1 - over_2;
      real depth_3 = depth_1 - lower_2;
      real rest_depth_2 = rest_depth_row0[x];
      real h_2 = rest_depth_2 + state_2;
      real held_2 = smaller(depth_3,REAL(2.0)*h_2);
      real new_2 = larger(REAL(0.0),held_2);
      real face_ground_3 = face_ground_row2[x];
      real held_3 = smaller(face_ground_3,higher_1);
      real share_1 = larger(REAL(0.0),held_3)/larger(REAL(1e-30),face_ground_3);
      real root_1 = REAL(12.0)*sqrt(share_1);
      real chosen_1 = choose(face_ground_3 > higher_1,root_1,REAL(0.0));
      real state_3 = state_row1[x];
      real face_ground_4 = face_ground_row3[x];
      real unmoved_level_3 = unmoved_level_row1[x];
      real above_3 = -face_ground_4 + unmoved_level_3;
      real over_3 = above_3 + state_3;
      real above_4 = -face_ground_4 + unmoved_level_2;
      real over_4 = above_4 + state_2;
      real higher_2 = larger(over_3,over_4);
      real lower_3 = higher_2 - over_3;
      real face_ground_5 = face_ground_row4[x];
      real depth_4 = larger(REAL(0.0),-face_ground_5 + higher_2);
      real depth_5 = depth_4 - lower_3;
      real rest_depth_3 = rest_depth_row1[x];
      real h_3 = rest_depth_3 + state_3;
      real held_4 = smaller(depth_5,REAL(2.0)*h_3);
      real new_3 = larger(REAL(0.0),held_4);
      real lower_4 = higher_2 - over_4;
      real depth_6 = depth_4 - lower_4;
      real held_5 = smaller(depth_6,REAL(2.0)*h_2);
      real new_4 = larger(REAL(0.0),held_5);
      real face_ground_6 = face_ground_row5[x];
      real held_6 = smaller(face_ground_6,higher_2);
      real share_2 = larger(REAL(0.0),held_6)/larger(REAL(1e-30),face_ground_6);
      real root_2 = REAL(12.0)*sqrt(share_2);
      real chosen_2 = choose(face_ground_6 > higher_2,root_2,REAL(0.0));
      depths_row0[x] = new_1;
      depths_row1[x] = new_2;
      partly_wet_faces_row0[x] = chosen_1;
      depths_row2[x] = new_3;
      depths_row3[x] = new_4;
      partly_wet_faces_row1[x] = chosen_2;
    }
  }
}
