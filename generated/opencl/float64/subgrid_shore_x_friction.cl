/* The water on a face that is partly wet.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_shore_x_friction(CONTROL, __global real *depths, __global real *drag, __global real *face_ground, __global real *face_table, __global real *partly_wet_faces, __global real *rest_depth, __global real *state, __global real *unmoved_level)
#endif
{
  ENTER;
  FIELD(depths, 0);
  FIELD(drag, 1);
  FIELD(face_ground, 2);
  FIELD(face_table, 3);
  FIELD(partly_wet_faces, 4);
  FIELD(rest_depth, 5);
  FIELD(state, 6);
  FIELD(unmoved_level, 7);
  const real gravity = reals[SLOT(8, 0)];
  const int table_margin = ints[SLOT(8, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv partly_wet_faces_1 = LOAD(partly_wet_faces, 0, y, x);
      if (!(partly_wet_faces_1 > REAL(0.0))) continue;
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv face_ground_1 = LOAD(face_ground, 0, y, x);
      realv unmoved_level_1 = LOAD(unmoved_level, 0, y, x - 1);
      realv above_1 = -face_ground_1 + unmoved_level_1;
      realv over_1 = above_1 + state_1;
      realv state_2 = LOAD(state, 0, y, x);
      realv unmoved_level_2 = LOAD(unmoved_level, 0, y, x);
      realv above_2 = -face_ground_1 + unmoved_level_2;
      realv over_2 = above_2 + state_2;
      realv higher_1 = larger(over_1, over_2);
      realv lower_1 = higher_1 - over_1;
      realv face_ground_2 = LOAD(face_ground, 1, y, x);
      realv scale_1 = REAL(144.0)/larger(REAL(1e-30), face_ground_2);
      int whole_1 = round_down(partly_wet_faces_1);
      int knot_1 = ismaller(11, whole_1);
      int first_1 = 2*knot_1 + 26*table_margin + 26*x;
      realv face_table_1 = AT(face_table, 0, y, first_1);
      realv face_table_2 = AT(face_table, 0, y, first_1 + 2);
      realv slope_1 = (-face_table_1 + face_table_2)/to_real(2*knot_1 + 1);
      realv beyond_1 = (partly_wet_faces_1*partly_wet_faces_1) + to_real(-(knot_1*knot_1));
      realv entry_1 = beyond_1*slope_1 + face_table_1;
      realv depth_1 = entry_1 - lower_1*scale_1*slope_1;
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x - 1);
      realv h_1 = rest_depth_1 + state_1;
      realv held_1 = smaller(depth_1, REAL(2.0)*h_1);
      realv new_1 = larger(REAL(0.0), held_1);
      realv lower_2 = higher_1 - over_2;
      realv depth_2 = entry_1 - lower_2*scale_1*slope_1;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x);
      realv h_2 = rest_depth_2 + state_2;
      realv held_2 = smaller(depth_2, REAL(2.0)*h_2);
      realv new_2 = larger(REAL(0.0), held_2);
      realv face_table_3 = AT(face_table, 0, y, first_1 + 1);
      realv face_table_4 = AT(face_table, 0, y, first_1 + 3);
      realv face_ground_3 = LOAD(face_ground, 3, y, x);
      realv speed_1 = face_ground_3*(face_table_3 + (-face_table_3 + face_table_4)*(partly_wet_faces_1 + to_real(-knot_1)));
      realv base_1 = larger(REAL(1e-06), speed_1);
      realv new_3 = gravity/(base_1*base_1);
      STORE(depths, 0, y, x, new_1);
      STORE(depths, 1, y, x, new_2);
      STORE(drag, 0, y, x, new_3);
    }
  }
}
