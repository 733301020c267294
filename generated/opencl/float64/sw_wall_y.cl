/* Close the faces of a wall.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_wall_y(CONTROL, __global real *faces_y)
#endif
{
  ENTER;
  FIELD(faces_y, 0);
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    realv new_2 = REAL(0.0);
    ALONG_ROW
    {
      STORE(faces_y, 1, y, x, new_1);
      STORE(faces_y, 2, y, x, new_2);
    }
  }
}
