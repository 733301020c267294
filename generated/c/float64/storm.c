/* A storm's wind and pressure.
   Written by `lugen generate`; do not edit. */
KERNEL(storm)
{
  FIELD(double, air, 0);
  FIELD(double, along_x, 1);
  FIELD(double, along_y, 2);
  FIELD(double, eye, 3);
  const double cos_inflow = reals[slot[0]];
  const double keep = reals[slot[1]];
  const int ring = ints[slot[2]];
  const double sin_inflow = reals[slot[3]];
  const double wind_scale = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double eye_1 = eye[0][0][0];
    double eye_2 = eye[0][0][1];
    double along_y_1 = along_y[0][0][y + ring];
    double north_1 = along_y_1 - eye_2;
    double inward_1 = 0.792*sin_inflow;
    double eye_3 = eye[0][0][5];
    double chosen_1 = choose(eye_3 < 0.0,-1.0,1.0);
    double round_the_eye_1 = 0.792*chosen_1*cos_inflow;
    double eye_4 = eye[0][0][8];
    double eye_5 = eye[0][0][6];
    double carried_1 = eye_5/eye_4;
    double half_f_1 = 7.2921e-05*magnitude(eye_3);
    double eye_6 = eye[0][0][10];
    double eye_7 = eye[0][0][9];
    double peak_1 = 2.718281828459045*(eye_4*eye_4);
    double eye_8 = eye[0][0][12];
    double eye_9 = eye[0][0][7];
    double carried_2 = eye_9/eye_4;
    double eye_10 = eye[0][0][11];
    ROW(along_x_row0, along_x[0][0][ring + x_0]);
    ROW(air_row0, air[0][y][x_0]);
    ROW(air_row1, air[1][y][x_0]);
    ROW(air_row2, air[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double along_x_1 = along_x_row0[x];
      double east_1 = along_x_1 - eye_1;
      double r_1 = sqrt(1.0 + east_1*east_1 + north_1*north_1);
      double turning_1 = half_f_1*r_1;
      double argument_1 = eye_7/r_1;
      double log_series_1 = log_series(argument_1);
      double power_1 = smaller(3.912023005428146,eye_6*log_series_1);
      double exp_series_1 = exp_series(power_1);
      double exponent_1 = -exp_series_1;
      double exp_series_2 = exp_series(exponent_1);
      double V_1 = -turning_1 + sqrt(exp_series_1*exp_series_2*peak_1 + turning_1*turning_1);
      double beyond_1 = -2e-05*eye_8 + 2e-05*r_1;
      double exponent_2 = smaller(50.0,larger(-50.0,beyond_1));
      double exp_series_3 = exp_series(exponent_2);
      double within_1 = 1.0/(1.0 + exp_series_3);
      double blowing_1 = V_1*wind_scale*within_1;
      double air_1 = air_row0[x];
      double chosen_2 = choose(keep > 0.0,air_1,0.0);
      double new_1 = blowing_1*(carried_1 - east_1*inward_1/r_1 - north_1*round_the_eye_1/r_1) + chosen_2;
      double air_2 = air_row1[x];
      double chosen_3 = choose(keep > 0.0,air_2,0.0);
      double new_2 = blowing_1*(carried_2 + east_1*round_the_eye_1/r_1 - inward_1*north_1/r_1) + chosen_3;
      double air_3 = air_row2[x];
      double chosen_4 = choose(keep > 0.0,air_3,0.0);
      double new_3 = chosen_4 - eye_10*within_1*(1.0 - exp_series_2);
      air_row0[x] = new_1;
      air_row1[x] = new_2;
      air_row2[x] = new_3;
    }
  }
}
