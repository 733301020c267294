/* The water on a face that is partly wet.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_shore_y(CONTROL, __global real *depths, __global real *face_ground, __global real *face_table, __global real *rest_depth, __global real *state, __global real *unmoved_level)
#endif
{
  ENTER;
  FIELD(depths, 0);
  FIELD(face_ground, 1);
  FIELD(face_table, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  FIELD(unmoved_level, 5);
  const int table_margin = ints[SLOT(6, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y - 1, x);
      realv face_ground_1 = LOAD(face_ground, 8, y, x);
      realv unmoved_level_1 = LOAD(unmoved_level, 0, y - 1, x);
      realv above_1 = -face_ground_1 + unmoved_level_1;
      realv over_1 = above_1 + state_1;
      realv face_ground_2 = LOAD(face_ground, 9, y, x);
      realv within_1 = smaller(over_1, face_ground_2 - over_1);
      realv state_2 = LOAD(state, 0, y, x);
      realv unmoved_level_2 = LOAD(unmoved_level, 0, y, x);
      realv above_2 = -face_ground_1 + unmoved_level_2;
      realv over_2 = above_2 + state_2;
      realv within_2 = smaller(over_2, face_ground_2 - over_2);
      if (!(larger(within_1, within_2) > REAL(0.0))) continue;
      realv face_ground_3 = LOAD(face_ground, 10, y, x);
      realv depth_1 = larger(REAL(0.0), -face_ground_3 + over_1);
      realv held_1 = smaller(REAL(1.0), over_1/larger(REAL(1e-30), face_ground_2));
      realv squared_1 = REAL(144.0)*larger(REAL(0.0), held_1);
      realv root_1 = sqrt(squared_1);
      int whole_1 = round_down(root_1);
      int knot_1 = ismaller(11, whole_1);
      int first_1 = 2*knot_1 + 26*table_margin + 26*x;
      realv face_table_1 = AT(face_table, 1, y, first_1);
      realv face_table_2 = AT(face_table, 1, y, first_1 + 2);
      realv gain_1 = -face_table_1 + face_table_2;
      realv share_1 = (squared_1 + to_real(-(knot_1*knot_1)))/to_real(2*knot_1 + 1);
      realv depth_2 = face_table_1 + gain_1*share_1;
      realv chosen_1 = choose(face_ground_2 > over_1, depth_2, depth_1);
      realv rest_depth_1 = LOAD(rest_depth, 0, y - 1, x);
      realv h_1 = rest_depth_1 + state_1;
      realv new_1 = smaller(chosen_1, REAL(2.0)*h_1);
      realv depth_3 = larger(REAL(0.0), -face_ground_3 + over_2);
      realv held_2 = smaller(REAL(1.0), over_2/larger(REAL(1e-30), face_ground_2));
      realv squared_2 = REAL(144.0)*larger(REAL(0.0), held_2);
      realv root_2 = sqrt(squared_2);
      int whole_2 = round_down(root_2);
      int knot_2 = ismaller(11, whole_2);
      int first_2 = 2*knot_2 + 26*table_margin + 26*x;
      realv face_table_3 = AT(face_table, 1, y, first_2);
      realv face_table_4 = AT(face_table, 1, y, first_2 + 2);
      realv gain_2 = -face_table_3 + face_table_4;
      realv share_2 = (squared_2 + to_real(-(knot_2*knot_2)))/to_real(2*knot_2 + 1);
      realv depth_4 = face_table_3 + gain_2*share_2;
      realv chosen_2 = choose(face_ground_2 > over_2, depth_4, depth_3);
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x);
      realv h_2 = rest_depth_2 + state_2;
      realv new_2 = smaller(chosen_2, REAL(2.0)*h_2);
      STORE(depths, 2, y, x, new_1);
      STORE(depths, 3, y, x, new_2);
    }
  }
}
