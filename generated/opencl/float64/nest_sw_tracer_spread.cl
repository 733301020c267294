/* The parent's tracer, in the margin.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_tracer_spread(CONTROL, __global real *tracer, __global real *tracer_profiles)
#endif
{
  ENTER;
  FIELD(tracer, 0);
  FIELD(tracer_profiles, 1);
  const int last_column = ints[SLOT(2, 0)];
  const int last_row = ints[SLOT(2, 1)];
  const real per_ratio = reals[SLOT(2, 2)];
  const int ratio = ints[SLOT(2, 3)];
  EACH_ROW
  {
    int quotient_1 = quotient(y, ratio);
    int cell_1 = ismaller(quotient_1, last_row);
    int place_2 = -cell_1*ratio + y;
    realv face_2 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_2);
    realv centre_2 = face_2 + per_ratio;
    realv new_1 = REAL(0.0);
    ALONG_ROW
    {
      int quotient_2 = quotient(x, ratio);
      int cell_2 = ismaller(quotient_2, last_column);
      realv tracer_profiles_1 = AT(tracer_profiles, 1, cell_1, cell_2);
      int place_1 = -cell_2*ratio + x;
      realv face_1 = -REAL(1.0) + REAL(2.0)*per_ratio*to_real(place_1);
      realv centre_1 = face_1 + per_ratio;
      realv tracer_profiles_2 = AT(tracer_profiles, 2, cell_1, cell_2);
      realv tracer_profiles_3 = AT(tracer_profiles, 0, cell_1, cell_2);
      realv there_1 = centre_1*tracer_profiles_1 + centre_2*tracer_profiles_2 + tracer_profiles_3;
      STORE(tracer, 0, y, x, there_1);
      STORE(tracer, 1, y, x, new_1);
    }
  }
}
