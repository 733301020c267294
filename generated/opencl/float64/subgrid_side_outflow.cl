/* The water beyond a side of the kind `outflow`.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_side_outflow(CONTROL, __global real *cell_table, __global real *conveyance, __global real *face_ground, __global real *face_table, __global real *hypsometry, __global real *outside, __global real *rest_depth, __global int *side_cells, __global real *state, __global real *unmoved_level)
#endif
{
  ENTER;
  FIELD(cell_table, 0);
  FIELD(conveyance, 1);
  FIELD(face_ground, 2);
  FIELD(face_table, 3);
  FIELD(hypsometry, 4);
  FIELD(outside, 5);
  FIELD(rest_depth, 6);
  FIELD(side_cells, 7);
  FIELD(state, 8);
  FIELD(unmoved_level, 9);
  const real dry_depth = reals[SLOT(10, 0)];
  const real gravity = reals[SLOT(10, 1)];
  const int inner_column = ints[SLOT(10, 2)];
  const int inner_row = ints[SLOT(10, 3)];
  const real inward = reals[SLOT(10, 4)];
  const int normal = ints[SLOT(10, 5)];
  const int outer_column = ints[SLOT(10, 6)];
  const int outer_row = ints[SLOT(10, 7)];
  const int table_margin = ints[SLOT(10, 8)];
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    realv new_2 = REAL(0.0);
    realv new_3 = REAL(0.0);
    ALONG_ROW
    {
      realv conveyance_1 = LOAD(conveyance, 0, 0, x);
      int side_cells_1 = LOAD(side_cells, 0, 0, x);
      int side_cells_2 = LOAD(side_cells, 1, 0, x);
      realv face_ground_1 = AT(face_ground, 8*normal - 1, outer_row + side_cells_1, outer_column + side_cells_2);
      realv face_ground_2 = AT(face_ground, 8*normal - 6, outer_row + side_cells_1, outer_column + side_cells_2);
      realv face_ground_3 = AT(face_ground, 8*normal - 8, outer_row + side_cells_1, outer_column + side_cells_2);
      realv state_1 = AT(state, 0, side_cells_1, side_cells_2);
      realv unmoved_level_1 = AT(unmoved_level, 0, side_cells_1, side_cells_2);
      realv over_1 = larger(REAL(0.0), -face_ground_3 + state_1 + unmoved_level_1);
      realv depth_1 = larger(REAL(0.0), -face_ground_2 + over_1);
      realv inverse_cbrt_1 = inverse_cbrt(larger(depth_1, dry_depth));
      realv face_ground_4 = AT(face_ground, 8*normal - 7, outer_row + side_cells_1, outer_column + side_cells_2);
      realv drowned_1 = smaller(REAL(1.0), (inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1)*(-face_ground_2 + face_ground_4));
      realv face_ground_5 = AT(face_ground, 8*normal - 2, outer_row + side_cells_1, outer_column + side_cells_2);
      realv face_ground_6 = AT(face_ground, 8*normal - 3, outer_row + side_cells_1, outer_column + side_cells_2);
      realv face_ground_7 = AT(face_ground, 8*normal - 4, outer_row + side_cells_1, outer_column + side_cells_2);
      realv face_ground_8 = AT(face_ground, 8*normal - 5, outer_row + side_cells_1, outer_column + side_cells_2);
      realv speed_1 = depth_1*face_ground_8*inverse_cbrt_1*(drowned_1*(drowned_1*(drowned_1*face_ground_1 + face_ground_5) + face_ground_6) + face_ground_7);
      realv held_1 = smaller(face_ground_4, over_1);
      realv share_1 = larger(REAL(0.0), held_1)/larger(REAL(1e-30), face_ground_4);
      realv root_1 = REAL(12.0)*sqrt(share_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(11, whole_1);
      int first_1 = 2*knot_1 + 26*outer_column + 26*side_cells_2 + 26*table_margin;
      realv face_table_1 = AT(face_table, normal - 1, outer_row + side_cells_1, first_1 + 1);
      realv face_table_2 = AT(face_table, normal - 1, outer_row + side_cells_1, first_1 + 3);
      realv speed_2 = face_ground_8*(face_table_1 + (-face_table_1 + face_table_2)*(root_1 + to_real(-knot_1)));
      realv chosen_1 = choose(face_ground_4 > over_1, speed_2, speed_1);
      realv uniform_1 = chosen_1*conveyance_1;
      realv hypsometry_1 = AT(hypsometry, 2, side_cells_1, side_cells_2);
      realv hypsometry_2 = AT(hypsometry, 0, side_cells_1, side_cells_2);
      realv rest_depth_1 = AT(rest_depth, 0, side_cells_1, side_cells_2);
      realv h_1 = rest_depth_1 + state_1;
      realv hypsometry_3 = AT(hypsometry, 1, side_cells_1, side_cells_2);
      realv scale_1 = REAL(256.0)/larger(REAL(1e-30), hypsometry_2);
      realv held_2 = smaller(hypsometry_2, h_1);
      realv share_2 = larger(REAL(0.0), held_2)/larger(REAL(1e-30), hypsometry_2);
      realv root_2 = REAL(16.0)*sqrt(share_2);
      int whole_2 = round_down(root_2);
      int knot_2 = ismaller(15, whole_2);
      realv cell_table_1 = AT(cell_table, 0, side_cells_1, knot_2 + 17*side_cells_2 + 17*table_margin);
      realv cell_table_2 = AT(cell_table, 0, side_cells_1, knot_2 + 17*side_cells_2 + 17*table_margin + 1);
      realv slope_1 = (-cell_table_1 + cell_table_2)/to_real(2*knot_2 + 1);
      realv wet_share_1 = REAL(1.0)/larger(REAL(1e-30), hypsometry_3*scale_1*slope_1);
      realv chosen_2 = choose(hypsometry_2 > h_1, wet_share_1, REAL(1.0)/hypsometry_1);
      realv wet_1 = larger(REAL(1e-30), chosen_2);
      realv h_2 = h_1/wet_1;
      realv c_1 = sqrt(gravity*h_2);
      realv state_2 = AT(state, normal, inner_row + side_cells_1, inner_column + side_cells_2);
      realv u_1 = inward*state_2;
      realv leaving_1 = -smaller(uniform_1, larger(c_1, -u_1));
      STORE(outside, 0, 0, x, new_1);
      STORE(outside, 1, 0, x, leaving_1);
      STORE(outside, 2, 0, x, leaving_1);
      STORE(outside, 3, 0, x, new_2);
      STORE(outside, 4, 0, x, new_3);
    }
  }
}
