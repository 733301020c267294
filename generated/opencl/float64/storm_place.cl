/* Where the eye is.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void storm_place(CONTROL, __global real *along_x, __global real *along_y, __global real *eye, __global real *from_the_eye)
#endif
{
  ENTER;
  FIELD(along_x, 0);
  FIELD(along_y, 1);
  FIELD(eye, 2);
  FIELD(from_the_eye, 3);
  const int extent = ints[SLOT(4, 0)];
  EACH_ROW
  {
    realv eye_1 = AT(eye, 0, 0, 0);
    realv eye_2 = AT(eye, 0, 0, 1);
    realv along_y_1 = AT(along_y, 0, 0, extent + y);
    realv north_1 = along_y_1 - eye_2;
    realv eye_3 = AT(eye, 0, 0, 5);
    realv half_f_1 = REAL(7.2921e-05)*magnitude(eye_3);
    ALONG_ROW
    {
      realv along_x_1 = LOAD(along_x, 0, 0, extent + x);
      realv east_1 = along_x_1 - eye_1;
      realv r_1 = sqrt(REAL(1.0) + (east_1*east_1) + (north_1*north_1));
      realv new_1 = east_1/r_1;
      realv new_2 = north_1/r_1;
      realv new_3 = half_f_1*r_1;
      STORE(from_the_eye, 0, y, x, new_1);
      STORE(from_the_eye, 1, y, x, new_2);
      STORE(from_the_eye, 2, y, x, r_1);
      STORE(from_the_eye, 3, y, x, new_3);
    }
  }
}
