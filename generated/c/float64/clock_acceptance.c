/* Accept the attempt or halve it.
   Written by `lugen generate`; do not edit. */
KERNEL(clock_acceptance)
{
  FIELD(real, courant, 0);
  const int courant_count = ints[slot[0]];
  const int done = ints[slot[1]];
  const real dt = reals[slot[2]];
  const real interval_end = reals[slot[4]];
  const int left = ints[slot[5]];
  const int now = ints[slot[7]];
  const int part = ints[slot[8]];
  const int parts = ints[slot[9]];
  const int path_steps = ints[slot[10]];
  const real pause = reals[slot[11]];
  const int refresh = ints[slot[12]];
  const real shortest = reals[slot[15]];
  const int splits = ints[slot[17]];
  const int step_ = ints[slot[18]];
  const int steps = ints[slot[19]];
  const int stride = ints[slot[20]];
  const real tick = reals[slot[21]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real largest_1 = largest(&courant[0][0][0],courant_count);
      int chosen_1 = ichoose(largest_1 <= REAL(1.00001),1,0);
      int reached_1 = chosen_1*part + done;
      int chosen_2 = ichoose(reached_1 == parts,1,0);
      int next_done_1 = reached_1*(1 - chosen_2);
      int quotient_1 = quotient(part,2);
      int lowest_bit_1 = lowest_bit(reached_1);
      int chosen_3 = ichoose(chosen_1 != 0,lowest_bit_1,quotient_1);
      int chosen_4 = ichoose(chosen_3 < parts,1,0);
      int chosen_5 = ichoose(chosen_3 >= parts,1,0);
      int next_left_1 = -chosen_2*stride + left;
      int pieces_1 = ismaller(left,path_steps);
      int next_step_1 = chosen_2*pieces_1 + step_;
      int chosen_6 = ichoose(chosen_1 != 0,1 - now,now);
      int new_1 = 1 - chosen_6;
      int new_2 = chosen_1 + steps;
      int new_3 = -chosen_1 + splits + 1;
      real share_1 = to_real(next_done_1)/to_real(parts);
      real behind_1 = -share_1*to_real(stride) + to_real(next_left_1);
      real next_time_1 = -behind_1*tick + interval_end;
      int quotient_2 = quotient(step_,refresh);
      int quotient_3 = quotient(next_step_1,refresh);
      int chosen_7 = ichoose(quotient_2 < quotient_3,1,0);
      int chosen_8 = ichoose(chosen_1 == 0 && (part == 1 || shortest > REAL(0.5)*dt),1,0);
      int chosen_9 = ichoose((!(chosen_1 == 0 && (part == 1 || shortest > REAL(0.5)*dt))) && next_left_1 > 0 && next_time_1 < pause,1,0);
      int r0 = slot[1];
      ints[r0] = next_done_1;
      int r1 = slot[8];
      ints[r1] = chosen_3;
      int r2 = slot[16];
      ints[r2] = chosen_4;
      int r3 = slot[23];
      ints[r3] = chosen_5;
      int r4 = slot[5];
      ints[r4] = next_left_1;
      int r5 = slot[18];
      ints[r5] = next_step_1;
      int r6 = slot[7];
      ints[r6] = chosen_6;
      int r7 = slot[6];
      ints[r7] = new_1;
      int r8 = slot[19];
      ints[r8] = new_2;
      int r9 = slot[17];
      ints[r9] = new_3;
      int r10 = slot[22];
      reals[r10] = next_time_1;
      int r11 = slot[13];
      ints[r11] = chosen_7;
      int r12 = slot[3];
      ints[r12] = chosen_8;
      int r13 = slot[14];
      ints[r13] = chosen_9;
    }
  }
}
