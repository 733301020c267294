/* A storm's wind and pressure.
   Written by `lugen generate`; do not edit. */
KERNEL(storm)
{
  FIELD(real, air, 0);
  FIELD(real, eye, 1);
  FIELD(real, from_the_eye, 2);
  FIELD(real, profile, 3);
  const real cos_inflow = reals[slot[0]];
  const real keep = reals[slot[1]];
  const real sin_inflow = reals[slot[2]];
  const real wind_scale = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real inward_1 = REAL(0.792)*sin_inflow;
    real eye_1 = eye[0][0][5];
    real chosen_1 = choose(eye_1 < REAL(0.0),-REAL(1.0),REAL(1.0));
    real round_the_eye_1 = REAL(0.792)*chosen_1*cos_inflow;
    real eye_2 = eye[0][0][8];
    real eye_3 = eye[0][0][6];
    real carried_1 = eye_3/eye_2;
    real peak_1 = REAL(2.718281828459045)*(eye_2*eye_2);
    real eye_4 = eye[0][0][12];
    real eye_5 = eye[0][0][7];
    real carried_2 = eye_5/eye_2;
    real eye_6 = eye[0][0][11];
    ROW(from_the_eye_row0, from_the_eye[0][y][x_0]);
    ROW(from_the_eye_row1, from_the_eye[1][y][x_0]);
    ROW(from_the_eye_row2, from_the_eye[3][y][x_0]);
    ROW(profile_row0, profile[0][y][x_0]);
    ROW(from_the_eye_row3, from_the_eye[2][y][x_0]);
    ROW(air_row0, air[0][y][x_0]);
    ROW(air_row1, air[1][y][x_0]);
    ROW(air_row2, air[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real from_the_eye_1 = from_the_eye_row0[x];
      real from_the_eye_2 = from_the_eye_row1[x];
      real from_the_eye_3 = from_the_eye_row2[x];
      real profile_1 = profile_row0[x];
      real exponent_1 = -profile_1;
      real exp_series_1 = exp_series(exponent_1);
      real V_1 = -from_the_eye_3 + sqrt(exp_series_1*peak_1*profile_1 + from_the_eye_3*from_the_eye_3);
      real from_the_eye_4 = from_the_eye_row3[x];
      real beyond_1 = -REAL(2e-05)*eye_4 + REAL(2e-05)*from_the_eye_4;
      real exponent_2 = smaller(REAL(50.0),larger(-REAL(50.0),beyond_1));
      real exp_series_2 = exp_series(exponent_2);
      real within_1 = REAL(1.0)/(REAL(1.0) + exp_series_2);
      real blowing_1 = V_1*wind_scale*within_1;
      real air_1 = air_row0[x];
      real chosen_2 = choose(keep > REAL(0.0),air_1,REAL(0.0));
      real new_1 = blowing_1*(carried_1 - from_the_eye_1*inward_1 - from_the_eye_2*round_the_eye_1) + chosen_2;
      real air_2 = air_row1[x];
      real chosen_3 = choose(keep > REAL(0.0),air_2,REAL(0.0));
      real new_2 = blowing_1*(carried_2 + from_the_eye_1*round_the_eye_1 - from_the_eye_2*inward_1) + chosen_3;
      real air_3 = air_row2[x];
      real chosen_4 = choose(keep > REAL(0.0),air_3,REAL(0.0));
      real new_3 = chosen_4 - eye_6*within_1*(REAL(1.0) - exp_series_1);
      air_row0[x] = new_1;
      air_row1[x] = new_2;
      air_row2[x] = new_3;
    }
  }
}
