/* Where the eye is.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void storm_place_sphere(CONTROL, __global real *along_x, __global real *along_y, __global real *eye, __global real *from_the_eye)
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
    realv eye_1 = AT(eye, 0, 0, 3);
    realv eye_2 = AT(eye, 0, 0, 2);
    realv eye_3 = AT(eye, 0, 0, 4);
    realv along_y_1 = AT(along_y, 0, 0, extent + y);
    realv eye_4 = AT(eye, 0, 0, 5);
    realv along_y_2 = AT(along_y, 1, 0, extent + y);
    realv half_f_1 = REAL(7.2921e-05)*magnitude(along_y_2);
    ALONG_ROW
    {
      realv along_x_1 = LOAD(along_x, 0, 0, extent + x);
      realv along_x_2 = LOAD(along_x, 1, 0, extent + x);
      realv east_1 = eye_3*(along_x_1*eye_1 - along_x_2*eye_2);
      realv toward_1 = eye_3*(along_x_1*eye_2 + along_x_2*eye_1);
      realv north_1 = along_y_1*eye_4 - along_y_2*toward_1;
      realv sine_1 = sqrt(REAL(2.4636827903947217e-14) + (east_1*east_1) + (north_1*north_1));
      realv per_sine_1 = -REAL(1.0)/sine_1;
      realv new_1 = east_1*per_sine_1;
      realv new_2 = north_1*per_sine_1;
      realv up_1 = along_y_1*toward_1 + along_y_2*eye_4;
      realv chosen_1 = choose(up_1 > REAL(0.0), sine_1*(REAL(1.0) + (sine_1*sine_1)*(REAL(0.075)*(sine_1*sine_1) + REAL(0.16666666666666666))), REAL(2.0));
      realv r_1 = REAL(6371000.0)*chosen_1;
      realv new_3 = half_f_1*r_1;
      STORE(from_the_eye, 0, y, x, new_1);
      STORE(from_the_eye, 1, y, x, new_2);
      STORE(from_the_eye, 2, y, x, r_1);
      STORE(from_the_eye, 3, y, x, new_3);
    }
  }
}
