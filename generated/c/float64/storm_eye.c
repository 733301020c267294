/* The storm at this time.
   Written by `lugen generate`; do not edit. */
KERNEL(storm_eye)
{
  FIELD(real, eye, 0);
  FIELD(real, track, 1);
  const real ahead = reals[slot[0]];
  const real air_density = reals[slot[1]];
  const real dt = reals[slot[2]];
  const int samples = ints[slot[3]];
  const real time = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real now_1 = ahead*dt + time;
    real interpolate_1 = interpolate(&track[0][0][0],&track[1][0][0],samples,now_1);
    real interpolate_2 = interpolate(&track[0][0][0],&track[2][0][0],samples,now_1);
    real new_1 = cos(interpolate_1);
    real new_2 = sin(interpolate_1);
    real interpolate_3 = interpolate(&track[0][0][0],&track[3][0][0],samples,now_1);
    real new_3 = cos(interpolate_3);
    real new_4 = sin(interpolate_3);
    real interpolate_4 = interpolate(&track[0][0][0],&track[4][0][0],samples,now_1);
    real interpolate_5 = interpolate(&track[0][0][0],&track[5][0][0],samples,now_1);
    real interpolate_6 = interpolate(&track[0][0][0],&track[6][0][0],samples,now_1);
    real V_m_1 = larger(REAL(1.0),REAL(1.1111111111111112)*interpolate_6 - REAL(1.1111111111111112)*sqrt(interpolate_4*interpolate_4 + interpolate_5*interpolate_5));
    real interpolate_7 = interpolate(&track[0][0][0],&track[7][0][0],samples,now_1);
    real interpolate_8 = interpolate(&track[0][0][0],&track[8][0][0],samples,now_1);
    real held_1 = smaller(REAL(2.5),REAL(2.718281828459045)*air_density*(V_m_1*V_m_1)/larger(REAL(1.0),interpolate_8));
    real new_5 = larger(REAL(1.0),held_1);
    real interpolate_9 = interpolate(&track[0][0][0],&track[9][0][0],samples,now_1);
    for (int x = x_m; x <= x_M; x += 1)
    {
      eye[0][0][0] = interpolate_1;
      eye[0][0][1] = interpolate_2;
      eye[0][0][2] = new_1;
      eye[0][0][3] = new_2;
      eye[0][0][4] = new_3;
      eye[0][0][5] = new_4;
      eye[0][0][6] = interpolate_4;
      eye[0][0][7] = interpolate_5;
      eye[0][0][8] = V_m_1;
      eye[0][0][9] = interpolate_7;
      eye[0][0][10] = new_5;
      eye[0][0][11] = interpolate_8;
      eye[0][0][12] = interpolate_9;
    }
  }
}
