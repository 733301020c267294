/* The storm at this time.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void storm_eye(CONTROL, __global real *eye, __global real *track)
#endif
{
  ENTER;
  FIELD(eye, 0);
  FIELD(track, 1);
  const real ahead = reals[SLOT(2, 0)];
  const real air_density = reals[SLOT(2, 1)];
  const real dt = reals[SLOT(2, 2)];
  const int samples = ints[SLOT(2, 3)];
  const real time = reals[SLOT(2, 4)];
  EACH_ROW
  {
    realv now_1 = ahead*dt + time;
    realv interpolate_1 = interpolate(&AT(track, 0, 0, 0), &AT(track, 1, 0, 0), samples, now_1);
    realv interpolate_2 = interpolate(&AT(track, 0, 0, 0), &AT(track, 2, 0, 0), samples, now_1);
    realv new_1 = cos(interpolate_1);
    realv new_2 = sin(interpolate_1);
    realv interpolate_3 = interpolate(&AT(track, 0, 0, 0), &AT(track, 3, 0, 0), samples, now_1);
    realv new_3 = cos(interpolate_3);
    realv new_4 = sin(interpolate_3);
    realv interpolate_4 = interpolate(&AT(track, 0, 0, 0), &AT(track, 4, 0, 0), samples, now_1);
    realv interpolate_5 = interpolate(&AT(track, 0, 0, 0), &AT(track, 5, 0, 0), samples, now_1);
    realv interpolate_6 = interpolate(&AT(track, 0, 0, 0), &AT(track, 6, 0, 0), samples, now_1);
    realv V_m_1 = larger(REAL(1.0), REAL(1.1111111111111112)*interpolate_6 - REAL(1.1111111111111112)*sqrt((interpolate_4*interpolate_4) + (interpolate_5*interpolate_5)));
    realv interpolate_7 = interpolate(&AT(track, 0, 0, 0), &AT(track, 7, 0, 0), samples, now_1);
    realv interpolate_8 = interpolate(&AT(track, 0, 0, 0), &AT(track, 8, 0, 0), samples, now_1);
    realv held_1 = smaller(REAL(2.5), REAL(2.718281828459045)*(V_m_1*V_m_1)*air_density/larger(REAL(1.0), interpolate_8));
    realv new_5 = larger(REAL(1.0), held_1);
    realv interpolate_9 = interpolate(&AT(track, 0, 0, 0), &AT(track, 9, 0, 0), samples, now_1);
    ALONG_ROW
    {
      STORE(eye, 0, 0, 0, interpolate_1);
      STORE(eye, 0, 0, 1, interpolate_2);
      STORE(eye, 0, 0, 2, new_1);
      STORE(eye, 0, 0, 3, new_2);
      STORE(eye, 0, 0, 4, new_3);
      STORE(eye, 0, 0, 5, new_4);
      STORE(eye, 0, 0, 6, interpolate_4);
      STORE(eye, 0, 0, 7, interpolate_5);
      STORE(eye, 0, 0, 8, V_m_1);
      STORE(eye, 0, 0, 9, interpolate_7);
      STORE(eye, 0, 0, 10, new_5);
      STORE(eye, 0, 0, 11, interpolate_8);
      STORE(eye, 0, 0, 12, interpolate_9);
    }
  }
}
