/* s = (R_m / r)^B.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void storm_profile(CONTROL, __global real *eye, __global real *from_the_eye, __global real *profile)
#endif
{
  ENTER;
  FIELD(eye, 0);
  FIELD(from_the_eye, 1);
  FIELD(profile, 2);
  EACH_ROW
  {
    realv eye_1 = AT(eye, 0, 0, 10);
    realv eye_2 = AT(eye, 0, 0, 9);
    ALONG_ROW
    {
      realv from_the_eye_1 = LOAD(from_the_eye, 2, y, x);
      realv argument_1 = eye_2/from_the_eye_1;
      realv log_series_1 = log_series(argument_1);
      realv power_1 = smaller(REAL(3.912023005428146), eye_1*log_series_1);
      realv exp_series_1 = exp_series(power_1);
      STORE(profile, 0, y, x, exp_series_1);
    }
  }
}
