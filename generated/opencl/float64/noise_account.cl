/* The time that is owed to the noise.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void noise_account(CONTROL, __global real *next_owed, __global real *owed, __global real *rates)
#endif
{
  ENTER;
  FIELD(next_owed, 0);
  FIELD(owed, 1);
  FIELD(rates, 2);
  const int count = ints[SLOT(3, 0)];
  const int done = ints[SLOT(3, 1)];
  const int noise_due = ints[SLOT(3, 2)];
  const int part = ints[SLOT(3, 4)];
  const int parts = ints[SLOT(3, 5)];
  const real root_step = reals[SLOT(3, 6)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv owed_1 = AT(owed, 0, 0, 0);
      realv length_1 = (root_step*root_step);
      realv total_1 = length_1 + owed_1;
      realv chosen_1 = choose(noise_due != 0, REAL(0.0), total_1);
      realv chosen_2 = choose(parts == done + part, chosen_1, owed_1);
      realv owed_2 = AT(owed, 0, 0, 1);
      realv chosen_3 = choose(noise_due != 0, REAL(0.0), REAL(1.0) + owed_2);
      realv chosen_4 = choose(parts == done + part, chosen_3, owed_2);
      realv owed_3 = AT(owed, 0, 0, 2);
      realv rates_1 = AT(rates, 0, 0, count - 1);
      realv chosen_5 = choose(noise_due != 0, rates_1, owed_3);
      realv chosen_6 = choose(parts == done + part, chosen_5, owed_3);
      realv owed_4 = AT(owed, 0, 0, 3);
      realv chosen_7 = choose(parts == done + part, length_1, owed_4);
      realv chosen_8 = choose(noise_due != 0, sqrt(total_1), REAL(0.0));
      STORE(next_owed, 0, 0, 0, chosen_2);
      STORE(next_owed, 0, 0, 1, chosen_4);
      STORE(next_owed, 0, 0, 2, chosen_6);
      STORE(next_owed, 0, 0, 3, chosen_7);
      reals[SLOT(3, 3)] = chosen_8;
    }
  }
}
