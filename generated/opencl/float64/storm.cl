/* A storm's wind and pressure.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void storm(CONTROL, __global real *air, __global real *along_x, __global real *along_y, __global real *eye)
#endif
{
  ENTER;
  FIELD(air, 0);
  FIELD(along_x, 1);
  FIELD(along_y, 2);
  FIELD(eye, 3);
  const real cos_inflow = reals[SLOT(4, 0)];
  const int extent = ints[SLOT(4, 1)];
  const real keep = reals[SLOT(4, 2)];
  const real sin_inflow = reals[SLOT(4, 3)];
  const real wind_scale = reals[SLOT(4, 4)];
  EACH_ROW
  {
    realv eye_1 = AT(eye, 0, 0, 0);
    realv eye_2 = AT(eye, 0, 0, 1);
    realv along_y_1 = AT(along_y, 0, 0, extent + y);
    realv north_1 = along_y_1 - eye_2;
    realv inward_1 = REAL(0.792)*sin_inflow;
    realv eye_3 = AT(eye, 0, 0, 5);
    realv chosen_1 = choose(eye_3 < REAL(0.0), -REAL(1.0), REAL(1.0));
    realv round_the_eye_1 = REAL(0.792)*chosen_1*cos_inflow;
    realv eye_4 = AT(eye, 0, 0, 8);
    realv eye_5 = AT(eye, 0, 0, 6);
    realv carried_1 = eye_5/eye_4;
    realv half_f_1 = REAL(7.2921e-05)*magnitude(eye_3);
    realv eye_6 = AT(eye, 0, 0, 10);
    realv eye_7 = AT(eye, 0, 0, 9);
    realv peak_1 = REAL(2.718281828459045)*(eye_4*eye_4);
    realv eye_8 = AT(eye, 0, 0, 12);
    realv eye_9 = AT(eye, 0, 0, 7);
    realv carried_2 = eye_9/eye_4;
    realv eye_10 = AT(eye, 0, 0, 11);
    ALONG_ROW
    {
      realv along_x_1 = LOAD(along_x, 0, 0, extent + x);
      realv east_1 = along_x_1 - eye_1;
      realv r_1 = sqrt(REAL(1.0) + (east_1*east_1) + (north_1*north_1));
      realv turning_1 = half_f_1*r_1;
      realv argument_1 = eye_7/r_1;
      realv log_series_1 = log_series(argument_1);
      realv power_1 = smaller(REAL(3.912023005428146), eye_6*log_series_1);
      realv exp_series_1 = exp_series(power_1);
      realv exponent_1 = -exp_series_1;
      realv exp_series_2 = exp_series(exponent_1);
      realv V_1 = -turning_1 + sqrt(exp_series_1*exp_series_2*peak_1 + (turning_1*turning_1));
      realv beyond_1 = -REAL(2e-05)*eye_8 + REAL(2e-05)*r_1;
      realv exponent_2 = smaller(REAL(50.0), larger(-REAL(50.0), beyond_1));
      realv exp_series_3 = exp_series(exponent_2);
      realv within_1 = REAL(1.0)/(REAL(1.0) + exp_series_3);
      realv blowing_1 = V_1*wind_scale*within_1;
      realv air_1 = LOAD(air, 0, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), air_1, REAL(0.0));
      realv new_1 = blowing_1*(carried_1 - east_1*inward_1/r_1 - north_1*round_the_eye_1/r_1) + chosen_2;
      realv air_2 = LOAD(air, 1, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), air_2, REAL(0.0));
      realv new_2 = blowing_1*(carried_2 + east_1*round_the_eye_1/r_1 - inward_1*north_1/r_1) + chosen_3;
      realv air_3 = LOAD(air, 2, y, x);
      realv chosen_4 = choose(keep > REAL(0.0), air_3, REAL(0.0));
      realv new_3 = chosen_4 - eye_10*within_1*(REAL(1.0) - exp_series_2);
      STORE(air, 0, y, x, new_1);
      STORE(air, 1, y, x, new_2);
      STORE(air, 2, y, x, new_3);
    }
  }
}
