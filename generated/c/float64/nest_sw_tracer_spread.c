/* The parent's tracer, in the margin.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_tracer_spread)
{
  FIELD(real, tracer, 0);
  FIELD(real, tracer_profiles, 1);
  const int last_column = ints[slot[0]];
  const int last_row = ints[slot[1]];
  const real per_ratio = reals[slot[2]];
  const int ratio = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int quotient_1 = quotient(y,ratio);
    int cell_1 = ismaller(quotient_1,last_row);
    int place_2 = y - cell_1*ratio;
    real face_2 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_2);
    real centre_2 = face_2 + per_ratio;
    real new_1 = REAL(0.0);
    ROW(tracer_profiles_row0, tracer_profiles[1][cell_1][0]);
    ROW(tracer_profiles_row1, tracer_profiles[2][cell_1][0]);
    ROW(tracer_profiles_row2, tracer_profiles[0][cell_1][0]);
    ROW(tracer_row0, tracer[0][y][x_0]);
    ROW(tracer_row1, tracer[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int quotient_2 = quotient(x + x_0,ratio);
      int cell_2 = ismaller(quotient_2,last_column);
      real tracer_profiles_1 = tracer_profiles_row0[cell_2];
      int place_1 = x - cell_2*ratio + x_0;
      real face_1 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_1);
      real centre_1 = face_1 + per_ratio;
      real tracer_profiles_2 = tracer_profiles_row1[cell_2];
      real tracer_profiles_3 = tracer_profiles_row2[cell_2];
      real there_1 = centre_1*tracer_profiles_1 + centre_2*tracer_profiles_2 + tracer_profiles_3;
      tracer_row0[x] = there_1;
      tracer_row1[x] = new_1;
    }
  }
}
