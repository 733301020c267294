/* The water beyond a side of the kind `outflow`.
   Written by `lugen generate`; do not edit. */
KERNEL(subgrid_side_outflow)
{
  FIELD(real, cell_table, 0);
  FIELD(real, conveyance, 1);
  FIELD(real, face_ground, 2);
  FIELD(real, face_table, 3);
  FIELD(real, hypsometry, 4);
  FIELD(real, outside, 5);
  FIELD(real, rest_depth, 6);
  FIELD(int, side_cells, 7);
  FIELD(real, state, 8);
  FIELD(real, unmoved_level, 9);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const int inner_column = ints[slot[2]];
  const int inner_row = ints[slot[3]];
  const real inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  const int outer_column = ints[slot[6]];
  const int outer_row = ints[slot[7]];
  const int table_margin = ints[slot[8]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    real new_2 = REAL(0.0);
    real new_3 = REAL(0.0);
    ROW(conveyance_row0, conveyance[0][0][x_0]);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(face_ground_row0, face_ground[8*normal - 1][0][0]);
    ROW(face_ground_row1, face_ground[8*normal - 6][0][0]);
    ROW(face_ground_row2, face_ground[8*normal - 8][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(unmoved_level_row0, unmoved_level[0][0][0]);
    ROW(face_ground_row3, face_ground[8*normal - 7][0][0]);
    ROW(face_ground_row4, face_ground[8*normal - 2][0][0]);
    ROW(face_ground_row5, face_ground[8*normal - 3][0][0]);
    ROW(face_ground_row6, face_ground[8*normal - 4][0][0]);
    ROW(face_ground_row7, face_ground[8*normal - 5][0][0]);
    ROW(face_table_row0, face_table[normal - 1][0][0]);
    ROW(hypsometry_row0, hypsometry[2][0][0]);
    ROW(hypsometry_row1, hypsometry[0][0][0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(hypsometry_row2, hypsometry[1][0][0]);
    ROW(cell_table_row0, cell_table[0][0][0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(outside_row0, outside[0][0][x_0]);
    ROW(outside_row1, outside[1][0][x_0]);
    ROW(outside_row2, outside[2][0][x_0]);
    ROW(outside_row3, outside[3][0][x_0]);
    ROW(outside_row4, outside[4][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real conveyance_1 = conveyance_row0[x];
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      real face_ground_1 = face_ground_row0[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(face_ground_pitch)];
      real face_ground_2 = face_ground_row1[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(face_ground_pitch)];
      real face_ground_3 = face_ground_row2[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(face_ground_pitch)];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real unmoved_level_1 = unmoved_level_row0[side_cells_1*(int)(unmoved_level_pitch) + side_cells_2];
      real over_1 = larger(REAL(0.0),-face_ground_3 + state_1 + unmoved_level_1);
      real depth_1 = larger(REAL(0.0),-face_ground_2 + over_1);
      real inverse_cbrt_1 = inverse_cbrt(larger(depth_1,dry_depth));
      real face_ground_4 = face_ground_row3[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(face_ground_pitch)];
      real drowned_1 = smaller(REAL(1.0),(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1)*(-face_ground_2 + face_ground_4));
      real face_ground_5 = face_ground_row4[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(face_ground_pitch)];
      real face_ground_6 = face_ground_row5[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(face_ground_pitch)];
      real face_ground_7 = face_ground_row6[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(face_ground_pitch)];
      real face_ground_8 = face_ground_row7[outer_column + side_cells_2 + (outer_row + side_cells_1)*(int)(face_ground_pitch)];
      real speed_1 = depth_1*face_ground_8*inverse_cbrt_1*(drowned_1*(drowned_1*(drowned_1*face_ground_1 + face_ground_5) + face_ground_6) + face_ground_7);
      real held_1 = smaller(face_ground_4,over_1);
      real share_1 = larger(REAL(0.0),held_1)/larger(REAL(1e-30),face_ground_4);
      real root_1 = REAL(12.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(11,whole_1);
      int first_1 = 2*knot_1 + 26*outer_column + 26*side_cells_2 + 26*table_margin;
      real face_table_1 = face_table_row0[first_1 + (outer_row + side_cells_1)*(int)(face_table_pitch) + 1];
      real face_table_2 = face_table_row0[first_1 + (outer_row + side_cells_1)*(int)(face_table_pitch) + 3];
      real speed_2 = face_ground_8*(face_table_1 + (-face_table_1 + face_table_2)*(root_1 + to_real(-knot_1)));
      real chosen_1 = choose(face_ground_4 > over_1,speed_2,speed_1);
      real uniform_1 = chosen_1*conveyance_1;
      real hypsometry_1 = hypsometry_row0[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real hypsometry_2 = hypsometry_row1[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real rest_depth_1 = rest_depth_row0[side_cells_1*(int)(rest_depth_pitch) + side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real hypsometry_3 = hypsometry_row2[side_cells_1*(int)(hypsometry_pitch) + side_cells_2];
      real scale_1 = REAL(256.0)/larger(REAL(1e-30),hypsometry_2);
      real held_2 = smaller(hypsometry_2,h_1);
      real share_2 = larger(REAL(0.0),held_2)/larger(REAL(1e-30),hypsometry_2);
      real root_2 = REAL(16.0)*sqrt(share_2);
      int whole_2 = round_down(root_2);
      int knot_2 = ismaller(15,whole_2);
      real cell_table_1 = cell_table_row0[knot_2 + side_cells_1*(int)(cell_table_pitch) + 17*side_cells_2 + 17*table_margin];
      real cell_table_2 = cell_table_row0[knot_2 + side_cells_1*(int)(cell_table_pitch) + 17*side_cells_2 + 17*table_margin + 1];
      real slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_2 + 1);
      real wet_share_1 = REAL(1.0)/larger(REAL(1e-30),hypsometry_3*scale_1*slope_1);
      real chosen_2 = choose(hypsometry_2 > h_1,wet_share_1,REAL(1.0)/hypsometry_1);
      real wet_1 = larger(REAL(1e-30),chosen_2);
      real h_2 = h_1/wet_1;
      real c_1 = sqrt(gravity*h_2);
      real state_2 = state_row1[inner_column + side_cells_2 + (inner_row + side_cells_1)*(int)(state_pitch)];
      real u_1 = inward*state_2;
      real leaving_1 = -smaller(uniform_1,larger(c_1,-u_1));
      outside_row0[x] = new_1;
      outside_row1[x] = leaving_1;
      outside_row2[x] = leaving_1;
      outside_row3[x] = new_2;
      outside_row4[x] = new_3;
    }
  }
}
