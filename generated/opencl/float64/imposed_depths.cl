/* The depths that pass.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void imposed_depths(CONTROL, __global real *depths, __global real *imposed, __global int *imposed_faces)
#endif
{
  ENTER;
  FIELD(depths, 0);
  FIELD(imposed, 1);
  FIELD(imposed_faces, 2);
  EACH_ROW
  {
    ALONG_ROW
    {
      int imposed_faces_1 = LOAD(imposed_faces, 0, y, x);
      int imposed_faces_2 = LOAD(imposed_faces, 1, y, x);
      if (!(imposed_faces_1 + imposed_faces_2 > 0)) continue;
      realv depths_1 = LOAD(depths, 0, y, x);
      realv imposed_1 = AT(imposed, 0, 0, imposed_faces_1);
      realv imposed_2 = AT(imposed, 1, 0, imposed_faces_1);
      realv chosen_1 = choose(imposed_1 > REAL(0.0), imposed_2, REAL(0.0));
      realv chosen_2 = choose(imposed_faces_1 > 0, chosen_1, depths_1);
      realv depths_2 = LOAD(depths, 1, y, x);
      realv chosen_3 = choose(imposed_1 < REAL(0.0), imposed_2, REAL(0.0));
      realv chosen_4 = choose(imposed_faces_1 > 0, chosen_3, depths_2);
      realv depths_3 = LOAD(depths, 2, y, x);
      realv imposed_3 = AT(imposed, 0, 0, imposed_faces_2);
      realv imposed_4 = AT(imposed, 1, 0, imposed_faces_2);
      realv chosen_5 = choose(imposed_3 > REAL(0.0), imposed_4, REAL(0.0));
      realv chosen_6 = choose(imposed_faces_2 > 0, chosen_5, depths_3);
      realv depths_4 = LOAD(depths, 3, y, x);
      realv chosen_7 = choose(imposed_3 < REAL(0.0), imposed_4, REAL(0.0));
      realv chosen_8 = choose(imposed_faces_2 > 0, chosen_7, depths_4);
      STORE(depths, 0, y, x, chosen_2);
      STORE(depths, 1, y, x, chosen_4);
      STORE(depths, 2, y, x, chosen_6);
      STORE(depths, 3, y, x, chosen_8);
    }
  }
}
