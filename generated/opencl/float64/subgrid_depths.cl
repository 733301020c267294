/* The water on both sides of each face.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void subgrid_depths(CONTROL, __global real *depths, __global real *face_ground, __global real *rest_depth, __global real *state, __global real *unmoved_level)
#endif
{
  ENTER;
  FIELD(depths, 0);
  FIELD(face_ground, 1);
  FIELD(rest_depth, 2);
  FIELD(state, 3);
  FIELD(unmoved_level, 4);
  EACH_ROW
  {
    ALONG_ROW
    {
      realv face_ground_1 = LOAD(face_ground, 2, y, x);
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv face_ground_2 = LOAD(face_ground, 0, y, x);
      realv unmoved_level_1 = LOAD(unmoved_level, 0, y, x - 1);
      realv above_1 = -face_ground_2 + unmoved_level_1;
      realv over_1 = above_1 + state_1;
      realv depth_1 = larger(REAL(0.0), -face_ground_1 + over_1);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x - 1);
      realv h_1 = rest_depth_1 + state_1;
      realv new_1 = smaller(depth_1, REAL(2.0)*h_1);
      realv state_2 = LOAD(state, 0, y, x);
      realv unmoved_level_2 = LOAD(unmoved_level, 0, y, x);
      realv above_2 = -face_ground_2 + unmoved_level_2;
      realv over_2 = above_2 + state_2;
      realv depth_2 = larger(REAL(0.0), -face_ground_1 + over_2);
      realv rest_depth_2 = LOAD(rest_depth, 0, y, x);
      realv h_2 = rest_depth_2 + state_2;
      realv new_2 = smaller(depth_2, REAL(2.0)*h_2);
      realv face_ground_3 = LOAD(face_ground, 10, y, x);
      realv state_3 = LOAD(state, 0, y - 1, x);
      realv face_ground_4 = LOAD(face_ground, 8, y, x);
      realv unmoved_level_3 = LOAD(unmoved_level, 0, y - 1, x);
      realv above_3 = -face_ground_4 + unmoved_level_3;
      realv over_3 = above_3 + state_3;
      realv depth_3 = larger(REAL(0.0), -face_ground_3 + over_3);
      realv rest_depth_3 = LOAD(rest_depth, 0, y - 1, x);
      realv h_3 = rest_depth_3 + state_3;
      realv new_3 = smaller(depth_3, REAL(2.0)*h_3);
      realv above_4 = -face_ground_4 + unmoved_level_2;
      realv over_4 = above_4 + state_2;
      realv depth_4 = larger(REAL(0.0), -face_ground_3 + over_4);
      realv new_4 = smaller(depth_4, REAL(2.0)*h_2);
      STORE(depths, 0, y, x, new_1);
      STORE(depths, 1, y, x, new_2);
      STORE(depths, 2, y, x, new_3);
      STORE(depths, 3, y, x, new_4);
    }
  }
}
