/* A storm's wind and pressure.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void storm(CONTROL, __global real *air, __global real *eye, __global real *from_the_eye, __global real *profile)
#endif
{
  ENTER;
  FIELD(air, 0);
  FIELD(eye, 1);
  FIELD(from_the_eye, 2);
  FIELD(profile, 3);
  const real cos_inflow = reals[SLOT(4, 0)];
  const real keep = reals[SLOT(4, 1)];
  const real sin_inflow = reals[SLOT(4, 2)];
  const real wind_scale = reals[SLOT(4, 3)];
  EACH_ROW
  {
    realv inward_1 = REAL(0.792)*sin_inflow;
    realv eye_1 = AT(eye, 0, 0, 5);
    realv chosen_1 = choose(eye_1 < REAL(0.0), -REAL(1.0), REAL(1.0));
    realv round_the_eye_1 = REAL(0.792)*chosen_1*cos_inflow;
    realv eye_2 = AT(eye, 0, 0, 8);
    realv eye_3 = AT(eye, 0, 0, 6);
    realv carried_1 = eye_3/eye_2;
    realv peak_1 = REAL(2.718281828459045)*(eye_2*eye_2);
    realv eye_4 = AT(eye, 0, 0, 12);
    realv eye_5 = AT(eye, 0, 0, 7);
    realv carried_2 = eye_5/eye_2;
    realv eye_6 = AT(eye, 0, 0, 11);
    ALONG_ROW
    {
      realv from_the_eye_1 = LOAD(from_the_eye, 0, y, x);
      realv from_the_eye_2 = LOAD(from_the_eye, 1, y, x);
      realv from_the_eye_3 = LOAD(from_the_eye, 3, y, x);
      realv profile_1 = LOAD(profile, 0, y, x);
      realv exponent_1 = -profile_1;
      realv exp_series_1 = exp_series(exponent_1);
      realv V_1 = -from_the_eye_3 + sqrt(exp_series_1*peak_1*profile_1 + (from_the_eye_3*from_the_eye_3));
      realv from_the_eye_4 = LOAD(from_the_eye, 2, y, x);
      realv beyond_1 = -REAL(2e-05)*eye_4 + REAL(2e-05)*from_the_eye_4;
      realv exponent_2 = smaller(REAL(50.0), larger(-REAL(50.0), beyond_1));
      realv exp_series_2 = exp_series(exponent_2);
      realv within_1 = REAL(1.0)/(REAL(1.0) + exp_series_2);
      realv blowing_1 = V_1*wind_scale*within_1;
      realv air_1 = LOAD(air, 0, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), air_1, REAL(0.0));
      realv new_1 = blowing_1*(carried_1 - from_the_eye_1*inward_1 - from_the_eye_2*round_the_eye_1) + chosen_2;
      realv air_2 = LOAD(air, 1, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), air_2, REAL(0.0));
      realv new_2 = blowing_1*(carried_2 + from_the_eye_1*round_the_eye_1 - from_the_eye_2*inward_1) + chosen_3;
      realv air_3 = LOAD(air, 2, y, x);
      realv chosen_4 = choose(keep > REAL(0.0), air_3, REAL(0.0));
      realv new_3 = chosen_4 - eye_6*within_1*(REAL(1.0) - exp_series_1);
      STORE(air, 0, y, x, new_1);
      STORE(air, 1, y, x, new_2);
      STORE(air, 2, y, x, new_3);
    }
  }
}
