/* Whether this step ends with a transport by the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_schedule)
{
  FIELD(real, owed, 0);
  const real every = reals[slot[0]];
  const int part = ints[slot[6]];
  const int parts = ints[slot[7]];
  const int refresh = ints[slot[8]];
  const int running = ints[slot[9]];
  const int step_ = ints[slot[10]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real owed_1 = owed[0][0][3];
      real owed_2 = owed[0][0][1];
      real owed_3 = owed[0][0][0];
      real owed_4 = owed[0][0][2];
      int chosen_1 = ichoose((owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && running != 0,1,0);
      int chosen_2 = ichoose((!((owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && running != 0)) && running != 0,1,0);
      int quotient_1 = quotient(step_,refresh);
      int since_1 = -quotient_1*refresh + step_;
      int chosen_3 = ichoose(part == parts && (owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && to_real(since_1) < REAL(0.5) + owed_2 && running != 0,1,0);
      int chosen_4 = ichoose((owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && part != parts && running != 0,1,0);
      int chosen_5 = ichoose(part == parts && (owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && running != 0,1,0);
      int r0 = slot[1];
      ints[r0] = chosen_1;
      int r1 = slot[2];
      ints[r1] = chosen_2;
      int r2 = slot[3];
      ints[r2] = chosen_3;
      int r3 = slot[4];
      ints[r3] = chosen_4;
      int r4 = slot[5];
      ints[r4] = chosen_5;
    }
  }
}
