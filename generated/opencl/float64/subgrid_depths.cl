/* The water on both sides of each face.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_depths(CONTROL, __global real *depths, __global real *face_ground, __global real *partly_wet_faces, __global real *rest_depth, __global real *state, __global real *unmoved_level)
#endif
{
  ENTER;
  FIELD(depths, 0);
  FIELD(face_ground, 1);
  FIELD(partly_wet_faces, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  FIELD(unmoved_level, 5);
  EACH_ROW
  {
    ALONG_ROW
    {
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
      realv face_ground_2 = LOAD(face_ground, 2, y, x);
      realv depth_1 = larger(REAL(0.0), -face_ground_2 + higher_1);
      realv depth_2 = depth_1 - lower_1;
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x - 1);
      realv h_1 = rest_depth_1 + state_1;
      realv held_1 = smaller(depth_2, REAL(2.0)*h_1);
      realv new_1 = larger(REAL(0.0), held_1);
      realv lower_2 = higher_1 - over_2;
      realv depth_3 = depth_1 - lower_2;
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x);
      realv h_2 = rest_depth_2 + state_2;
      realv held_2 = smaller(depth_3, REAL(2.0)*h_2);
      realv new_2 = larger(REAL(0.0), held_2);
      realv face_ground_3 = LOAD(face_ground, 1, y, x);
      realv held_3 = smaller(face_ground_3, higher_1);
      realv share_1 = larger(REAL(0.0), held_3)/larger(REAL(1e-30), face_ground_3);
      realv root_1 = REAL(12.0)*sqrt(share_1);
      realv chosen_1 = choose(face_ground_3 > higher_1, root_1, REAL(0.0));
      realv state_3 = LOAD(state, 0, y - 1, x);
      realv face_ground_4 = LOAD(face_ground, 8, y, x);
      realv unmoved_level_3 = LOAD(unmoved_level, 0, y - 1, x);
      realv above_3 = -face_ground_4 + unmoved_level_3;
      realv over_3 = above_3 + state_3;
      realv above_4 = -face_ground_4 + unmoved_level_2;
      realv over_4 = above_4 + state_2;
      realv higher_2 = larger(over_3, over_4);
      realv lower_3 = higher_2 - over_3;
      realv face_ground_5 = LOAD(face_ground, 10, y, x);
      realv depth_4 = larger(REAL(0.0), -face_ground_5 + higher_2);
      realv depth_5 = depth_4 - lower_3;
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv h_3 = rest_depth_3 + state_3;
      realv held_4 = smaller(depth_5, REAL(2.0)*h_3);
      realv new_3 = larger(REAL(0.0), held_4);
      realv lower_4 = higher_2 - over_4;
      realv depth_6 = depth_4 - lower_4;
      realv held_5 = smaller(depth_6, REAL(2.0)*h_2);
      realv new_4 = larger(REAL(0.0), held_5);
      realv face_ground_6 = LOAD(face_ground, 9, y, x);
      realv held_6 = smaller(face_ground_6, higher_2);
      realv share_2 = larger(REAL(0.0), held_6)/larger(REAL(1e-30), face_ground_6);
      realv root_2 = REAL(12.0)*sqrt(share_2);
      realv chosen_2 = choose(face_ground_6 > higher_2, root_2, REAL(0.0));
      STORE(depths, 0, y, x, new_1);
      STORE(depths, 1, y, x, new_2);
      STORE(partly_wet_faces, 0, y, x, chosen_1);
      STORE(depths, 2, y, x, new_3);
      STORE(depths, 3, y, x, new_4);
      STORE(partly_wet_faces, 1, y, x, chosen_2);
    }
  }
}
