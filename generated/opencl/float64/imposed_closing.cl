/* Close the faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void imposed_closing(CONTROL, __global real *depths, __global int *imposed_faces)
#endif
{
  ENTER;
  FIELD(depths, 0);
  FIELD(imposed_faces, 1);
  EACH_ROW
  {
    ALONG_ROW
    {
      int imposed_faces_1 = LOAD(imposed_faces, 0, y, x);
      int imposed_faces_2 = LOAD(imposed_faces, 1, y, x);
      if (!(imposed_faces_1 + imposed_faces_2 > 0)) continue;
      realv depths_1 = LOAD(depths, 0, y, x);
      realv chosen_1 = choose(imposed_faces_1 > 0, REAL(0.0), depths_1);
      realv depths_2 = LOAD(depths, 1, y, x);
      realv chosen_2 = choose(imposed_faces_1 > 0, REAL(0.0), depths_2);
      realv depths_3 = LOAD(depths, 2, y, x);
      realv chosen_3 = choose(imposed_faces_2 > 0, REAL(0.0), depths_3);
      realv depths_4 = LOAD(depths, 3, y, x);
      realv chosen_4 = choose(imposed_faces_2 > 0, REAL(0.0), depths_4);
      STORE(depths, 0, y, x, chosen_1);
      STORE(depths, 1, y, x, chosen_2);
      STORE(depths, 2, y, x, chosen_3);
      STORE(depths, 3, y, x, chosen_4);
    }
  }
}
