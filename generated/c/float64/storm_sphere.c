/* A storm's wind and pressure.
   Written by `lugen generate`; do not edit. */
KERNEL(storm_sphere)
{
  FIELD(real, air, 0);
  FIELD(real, along_x, 1);
  FIELD(real, along_y, 2);
  FIELD(real, eye, 3);
  const real cos_inflow = reals[slot[0]];
  const int extent = ints[slot[1]];
  const real keep = reals[slot[2]];
  const real sin_inflow = reals[slot[3]];
  const real wind_scale = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real eye_1 = eye[0][0][3];
    real eye_2 = eye[0][0][2];
    real eye_3 = eye[0][0][4];
    real inward_1 = REAL(0.792)*sin_inflow;
    real along_y_1 = along_y[0][0][y + extent];
    real eye_4 = eye[0][0][5];
    real along_y_2 = along_y[1][0][y + extent];
    real chosen_1 = choose(eye_4 < REAL(0.0),-REAL(1.0),REAL(1.0));
    real round_the_eye_1 = REAL(0.792)*chosen_1*cos_inflow;
    real eye_5 = eye[0][0][8];
    real eye_6 = eye[0][0][6];
    real carried_1 = eye_6/eye_5;
    real half_f_1 = REAL(7.2921e-05)*magnitude(along_y_2);
    real eye_7 = eye[0][0][10];
    real eye_8 = eye[0][0][9];
    real peak_1 = REAL(2.718281828459045)*(eye_5*eye_5);
    real eye_9 = eye[0][0][12];
    real eye_10 = eye[0][0][7];
    real carried_2 = eye_10/eye_5;
    real eye_11 = eye[0][0][11];
    ROW(along_x_row0, along_x[0][0][extent + x_0]);
    ROW(along_x_row1, along_x[1][0][extent + x_0]);
    ROW(air_row0, air[0][y][x_0]);
    ROW(air_row1, air[1][y][x_0]);
    ROW(air_row2, air[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real along_x_1 = along_x_row0[x];
      real along_x_2 = along_x_row1[x];
      real east_1 = eye_3*(along_x_1*eye_1 - along_x_2*eye_2);
      real toward_1 = eye_3*(along_x_1*eye_2 + along_x_2*eye_1);
      real north_1 = along_y_1*eye_4 - along_y_2*toward_1;
      real sine_1 = sqrt(REAL(2.4636827903947217e-14) + east_1*east_1 + north_1*north_1);
      real per_sine_1 = -REAL(1.0)/sine_1;
      real up_1 = along_y_1*toward_1 + along_y_2*eye_4;
      real chosen_2 = choose(up_1 > REAL(0.0),sine_1*(REAL(1.0) + (sine_1*sine_1)*(REAL(0.075)*(sine_1*sine_1) + REAL(0.16666666666666666))),REAL(2.0));
      real r_1 = REAL(6371000.0)*chosen_2;
      real turning_1 = half_f_1*r_1;
      real argument_1 = eye_8/r_1;
      real log_series_1 = log_series(argument_1);
      real power_1 = smaller(REAL(3.912023005428146),eye_7*log_series_1);
      real exp_series_1 = exp_series(power_1);
      real exponent_1 = -exp_series_1;
      real exp_series_2 = exp_series(exponent_1);
      real V_1 = -turning_1 + sqrt(exp_series_1*exp_series_2*peak_1 + turning_1*turning_1);
      real beyond_1 = -REAL(2e-05)*eye_9 + REAL(2e-05)*r_1;
      real exponent_2 = smaller(REAL(50.0),larger(-REAL(50.0),beyond_1));
      real exp_series_3 = exp_series(exponent_2);
      real within_1 = REAL(1.0)/(REAL(1.0) + exp_series_3);
      real blowing_1 = V_1*wind_scale*within_1;
      real air_1 = air_row0[x];
      real chosen_3 = choose(keep > REAL(0.0),air_1,REAL(0.0));
      real new_1 = blowing_1*(carried_1 - east_1*inward_1*per_sine_1 - north_1*per_sine_1*round_the_eye_1) + chosen_3;
      real air_2 = air_row1[x];
      real chosen_4 = choose(keep > REAL(0.0),air_2,REAL(0.0));
      real new_2 = blowing_1*(carried_2 + east_1*per_sine_1*round_the_eye_1 - inward_1*north_1*per_sine_1) + chosen_4;
      real air_3 = air_row2[x];
      real chosen_5 = choose(keep > REAL(0.0),air_3,REAL(0.0));
      real new_3 = chosen_5 - eye_11*within_1*(REAL(1.0) - exp_series_2);
      air_row0[x] = new_1;
      air_row1[x] = new_2;
      air_row2[x] = new_3;
    }
  }
}
