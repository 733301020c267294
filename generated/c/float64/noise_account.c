/* The time that is owed to the noise.
   Written by `lugen generate`; do not edit. */
KERNEL(noise_account)
{
  FIELD(real, next_owed, 0);
  FIELD(real, owed, 1);
  FIELD(real, rates, 2);
  const int count = ints[slot[0]];
  const int done = ints[slot[1]];
  const int noise_due = ints[slot[2]];
  const int part = ints[slot[4]];
  const int parts = ints[slot[5]];
  const real root_step = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real owed_1 = owed[0][0][0];
      real length_1 = root_step*root_step;
      real total_1 = length_1 + owed_1;
      real chosen_1 = choose(noise_due != 0,REAL(0.0),total_1);
      real chosen_2 = choose(parts == done + part,chosen_1,owed_1);
      real owed_2 = owed[0][0][1];
      real chosen_3 = choose(noise_due != 0,REAL(0.0),REAL(1.0) + owed_2);
      real chosen_4 = choose(parts == done + part,chosen_3,owed_2);
      real owed_3 = owed[0][0][2];
      real rates_1 = rates[0][0][count - 1];
      real chosen_5 = choose(noise_due != 0,rates_1,owed_3);
      real chosen_6 = choose(parts == done + part,chosen_5,owed_3);
      real owed_4 = owed[0][0][3];
      real chosen_7 = choose(parts == done + part,length_1,owed_4);
      real chosen_8 = choose(noise_due != 0,sqrt(total_1),REAL(0.0));
      next_owed[0][0][0] = chosen_2;
      next_owed[0][0][1] = chosen_4;
      next_owed[0][0][2] = chosen_6;
      next_owed[0][0][3] = chosen_7;
      int r0 = slot[3];
      reals[r0] = chosen_8;
    }
  }
}
