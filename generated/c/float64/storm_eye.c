/* The storm at this time.
   Written by `lugen generate`; do not edit. */
KERNEL(storm_eye)
{
  FIELD(double, eye, 0);
  FIELD(double, track, 1);
  const double ahead = reals[slot[0]];
  const double air_density = reals[slot[1]];
  const double dt = reals[slot[2]];
  const int samples = ints[slot[3]];
  const double time = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double now_1 = ahead*dt + time;
    double interpolate_1 = interpolate(&track[0][0][0],&track[1][0][0],samples,now_1);
    double interpolate_2 = interpolate(&track[0][0][0],&track[2][0][0],samples,now_1);
    double new_1 = cos(interpolate_1);
    double new_2 = sin(interpolate_1);
    double interpolate_3 = interpolate(&track[0][0][0],&track[3][0][0],samples,now_1);
    double new_3 = cos(interpolate_3);
    double new_4 = sin(interpolate_3);
    double interpolate_4 = interpolate(&track[0][0][0],&track[4][0][0],samples,now_1);
    double interpolate_5 = interpolate(&track[0][0][0],&track[5][0][0],samples,now_1);
    double interpolate_6 = interpolate(&track[0][0][0],&track[6][0][0],samples,now_1);
    double V_m_1 = larger(1.0,1.1111111111111112*interpolate_6 - 1.1111111111111112*sqrt(interpolate_4*interpolate_4 + interpolate_5*interpolate_5));
    double interpolate_7 = interpolate(&track[0][0][0],&track[7][0][0],samples,now_1);
    double interpolate_8 = interpolate(&track[0][0][0],&track[8][0][0],samples,now_1);
    double held_1 = smaller(2.5,2.718281828459045*air_density*(V_m_1*V_m_1)/larger(1.0,interpolate_8));
    double new_5 = larger(1.0,held_1);
    double interpolate_9 = interpolate(&track[0][0][0],&track[9][0][0],samples,now_1);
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
