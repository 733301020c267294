/* The water on a face that is partly wet.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_shore_x_friction)
{
  FIELD(real, depths, 0);
  FIELD(real, drag, 1);
  FIELD(real, face_ground, 2);
  FIELD(real, face_table, 3);
  FIELD(real, partly_wet_faces, 4);
  FIELD(real, rest_depth, 5);
  FIELD(real, state, 6);
  FIELD(real, unmoved_level, 7);
  const real gravity = reals[slot[0]];
  const int table_margin = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real partly_wet_faces_1 = partly_wet_faces[0][y][x + x_0];
      if (partly_wet_faces_1 > REAL(0.0))
      {
        real state_1 = state[0][y][x + x_0 - 1];
        real face_ground_1 = face_ground[0][y][x + x_0];
        real unmoved_level_1 = unmoved_level[0][y][x + x_0 - 1];
        real above_1 = -face_ground_1 + unmoved_level_1;
        real over_1 = above_1 + state_1;
        real state_2 = state[0][y][x + x_0];
        real unmoved_level_2 = unmoved_level[0][y][x + x_0];
        real above_2 = -face_ground_1 + unmoved_level_2;
        real over_2 = above_2 + state_2;
        real higher_1 = larger(over_1,over_2);
        real lower_1 = higher_1 - over_1;
        real face_ground_2 = face_ground[1][y][x + x_0];
        real scale_1 = REAL(144.0)/larger(REAL(1e-30),face_ground_2);
        int whole_1 = round_down(partly_wet_faces_1);
        int knot_1 = ismaller(11,whole_1);
        int first_1 = 26*x + 2*knot_1 + 26*table_margin + 26*x_0;
        real face_table_1 = face_table[0][y][first_1];
        real face_table_2 = face_table[0][y][first_1 + 2];
        real slope_1 = (-face_table_1 + face_table_2)/to_real(2*knot_1 + 1);
        real beyond_1 = partly_wet_faces_1*partly_wet_faces_1 + to_real(-(knot_1*knot_1));
        real entry_1 = beyond_1*slope_1 + face_table_1;
        real depth_1 = entry_1 - lower_1*scale_1*slope_1;
        real rest_depth_1 = rest_depth[0][y][x + x_0 - 1];
        real h_1 = rest_depth_1 + state_1;
        real held_1 = smaller(depth_1,REAL(2.0)*h_1);
        real new_1 = larger(REAL(0.0),held_1);
        real lower_2 = higher_1 - over_2;
        real depth_2 = entry_1 - lower_2*scale_1*slope_1;
        real rest_depth_2 = rest_depth[0][y][x + x_0];
        real h_2 = rest_depth_2 + state_2;
        real held_2 = smaller(depth_2,REAL(2.0)*h_2);
        real new_2 = larger(REAL(0.0),held_2);
        real face_table_3 = face_table[0][y][first_1 + 1];
        real face_table_4 = face_table[0][y][first_1 + 3];
        real face_ground_3 = face_ground[3][y][x + x_0];
        real speed_1 = face_ground_3*(face_table_3 + (-face_table_3 + face_table_4)*(partly_wet_faces_1 + to_real(-knot_1)));
        real base_1 = larger(REAL(1e-06),speed_1);
        real new_3 = gravity/((base_1*base_1));
        depths[0][y][x + x_0] = new_1;
        depths[1][y][x + x_0] = new_2;
        drag[0][y][x + x_0] = new_3;
      }
    }
  }
}
