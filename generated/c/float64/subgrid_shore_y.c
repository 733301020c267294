/* The water on a face that is partly wet.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_shore_y)
{
  FIELD(real, depths, 0);
  FIELD(real, face_ground, 1);
  FIELD(real, face_table, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, state, 4);
  FIELD(real, unmoved_level, 5);
  const int table_margin = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state[0][y - 1][x + x_0];
      real face_ground_1 = face_ground[8][y][x + x_0];
      real unmoved_level_1 = unmoved_level[0][y - 1][x + x_0];
      real above_1 = -face_ground_1 + unmoved_level_1;
      real over_1 = above_1 + state_1;
      real face_ground_2 = face_ground[9][y][x + x_0];
      real within_1 = smaller(over_1,face_ground_2 - over_1);
      real state_2 = state[0][y][x + x_0];
      real unmoved_level_2 = unmoved_level[0][y][x + x_0];
      real above_2 = -face_ground_1 + unmoved_level_2;
      real over_2 = above_2 + state_2;
      real within_2 = smaller(over_2,face_ground_2 - over_2);
      if (larger(within_1,within_2) > REAL(0.0))
      {
        real face_ground_3 = face_ground[10][y][x + x_0];
        real depth_1 = larger(REAL(0.0),-face_ground_3 + over_1);
        real held_1 = smaller(REAL(1.0),over_1/larger(REAL(1e-30),face_ground_2));
        real squared_1 = REAL(144.0)*larger(REAL(0.0),held_1);
        real root_1 = sqrt(squared_1);
        int whole_1 = round_down(root_1);
        int knot_1 = ismaller(11,whole_1);
        int first_1 = 26*x + 2*knot_1 + 26*table_margin + 26*x_0;
        real face_table_1 = face_table[1][y][first_1];
        real face_table_2 = face_table[1][y][first_1 + 2];
        real gain_1 = -face_table_1 + face_table_2;
        real share_1 = (squared_1 + to_real(-(knot_1*knot_1)))/to_real(2*knot_1 + 1);
        real depth_2 = face_table_1 + gain_1*share_1;
        real chosen_1 = choose(face_ground_2 > over_1,depth_2,depth_1);
        real rest_depth_1 = rest_depth[0][y - 1][x + x_0];
        real h_1 = rest_depth_1 + state_1;
        real new_1 = smaller(chosen_1,REAL(2.0)*h_1);
        real depth_3 = larger(REAL(0.0),-face_ground_3 + over_2);
        real held_2 = smaller(REAL(1.0),over_2/larger(REAL(1e-30),face_ground_2));
        real squared_2 = REAL(144.0)*larger(REAL(0.0),held_2);
        real root_2 = sqrt(squared_2);
        int whole_2 = round_down(root_2);
        int knot_2 = ismaller(11,whole_2);
        int first_2 = 26*x + 2*knot_2 + 26*table_margin + 26*x_0;
        real face_table_3 = face_table[1][y][first_2];
        real face_table_4 = face_table[1][y][first_2 + 2];
        real gain_2 = -face_table_3 + face_table_4;
        real share_2 = (squared_2 + to_real(-(knot_2*knot_2)))/to_real(2*knot_2 + 1);
        real depth_4 = face_table_3 + gain_2*share_2;
        real chosen_2 = choose(face_ground_2 > over_2,depth_4,depth_3);
        real rest_depth_2 = rest_depth[0][y][x + x_0];
        real h_2 = rest_depth_2 + state_2;
        real new_2 = smaller(chosen_2,REAL(2.0)*h_2);
        depths[2][y][x + x_0] = new_1;
        depths[3][y][x + x_0] = new_2;
      }
    }
  }
}
