/* Whether this step ends with a transport by the noise.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_schedule(CONTROL, __global real *owed)
#endif
{
  ENTER;
  FIELD(owed, 0);
  const real every = reals[SLOT(1, 0)];
  const int part = ints[SLOT(1, 6)];
  const int parts = ints[SLOT(1, 7)];
  const int refresh = ints[SLOT(1, 8)];
  const int running = ints[SLOT(1, 9)];
  const int step_ = ints[SLOT(1, 10)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv owed_1 = AT(owed, 0, 0, 3);
      realv owed_2 = AT(owed, 0, 0, 1);
      realv owed_3 = AT(owed, 0, 0, 0);
      realv owed_4 = AT(owed, 0, 0, 2);
      int chosen_1 = ichoose((owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && running != 0, 1, 0);
      int chosen_2 = ichoose(!((owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && running != 0) && running != 0, 1, 0);
      int quotient_1 = quotient(step_, refresh);
      int since_1 = -quotient_1*refresh + step_;
      int chosen_3 = ichoose(part == parts && (owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && to_real(since_1) < REAL(0.5) + owed_2 && running != 0, 1, 0);
      int chosen_4 = ichoose((owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && part != parts && running != 0, 1, 0);
      int chosen_5 = ichoose(part == parts && (owed_1 <= REAL(0.0) || owed_4*(REAL(2.0)*owed_1 + owed_3) > REAL(2.0) || every < REAL(1.5) + owed_2) && running != 0, 1, 0);
      ints[SLOT(1, 1)] = chosen_1;
      ints[SLOT(1, 2)] = chosen_2;
      ints[SLOT(1, 3)] = chosen_3;
      ints[SLOT(1, 4)] = chosen_4;
      ints[SLOT(1, 5)] = chosen_5;
    }
  }
}
