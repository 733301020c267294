/* Where the eye is.
   Written by `lugen generate`; do not edit. */
KERNEL(storm_place)
{
  FIELD(real, along_x, 0);
  FIELD(real, along_y, 1);
  FIELD(real, eye, 2);
  FIELD(real, from_the_eye, 3);
  const int extent = ints[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real eye_1 = eye[0][0][0];
    real eye_2 = eye[0][0][1];
    real along_y_1 = along_y[0][0][y + extent];
    real north_1 = along_y_1 - eye_2;
    real eye_3 = eye[0][0][5];
    real half_f_1 = REAL(7.2921e-05)*magnitude(eye_3);
    ROW(along_x_row0, along_x[0][0][extent + x_0]);
    ROW(from_the_eye_row0, from_the_eye[0][y][x_0]);
    ROW(from_the_eye_row1, from_the_eye[1][y][x_0]);
    ROW(from_the_eye_row2, from_the_eye[2][y][x_0]);
    ROW(from_the_eye_row3, from_the_eye[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real along_x_1 = along_x_row0[x];
      real east_1 = along_x_1 - eye_1;
      real r_1 = sqrt(REAL(1.0) + east_1*east_1 + north_1*north_1);
      real new_1 = east_1/r_1;
      real new_2 = north_1/r_1;
      real new_3 = half_f_1*r_1;
      from_the_eye_row0[x] = new_1;
      from_the_eye_row1[x] = new_2;
      from_the_eye_row2[x] = r_1;
      from_the_eye_row3[x] = new_3;
    }
  }
}
