/* s = (R_m / r)^B.
   Written by `lugen generate`; do not edit. */
KERNEL(storm_profile)
{
  FIELD(real, eye, 0);
  FIELD(real, from_the_eye, 1);
  FIELD(real, profile, 2);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real eye_1 = eye[0][0][10];
    real eye_2 = eye[0][0][9];
    ROW(from_the_eye_row0, from_the_eye[2][y][x_0]);
    ROW(profile_row0, profile[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real from_the_eye_1 = from_the_eye_row0[x];
      real argument_1 = eye_2/from_the_eye_1;
      real log_series_1 = log_series(argument_1);
      real power_1 = smaller(REAL(3.912023005428146),eye_1*log_series_1);
      real exp_series_1 = exp_series(power_1);
      profile_row0[x] = exp_series_1;
    }
  }
}
