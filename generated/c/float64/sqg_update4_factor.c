/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_update4_factor)
{
  FIELD(real, base0, 0);
  FIELD(real, base1, 1);
  FIELD(real, base2, 2);
  FIELD(real, base3, 3);
  FIELD(real, courant, 4);
  FIELD(real, decay, 5);
  FIELD(real, decay0, 6);
  FIELD(real, decay1, 7);
  FIELD(real, decay2, 8);
  FIELD(real, decay3, 9);
  FIELD(real, multipliers, 10);
  FIELD(real, result, 11);
  FIELD(real, spectrum, 12);
  FIELD(real, state, 13);
  const int first_courant = ints[slot[0]];
  const real per_point = reals[slot[1]];
  const real weight0 = reals[slot[2]];
  const real weight1 = reals[slot[3]];
  const real weight2 = reals[slot[4]];
  const real weight3 = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(decay_row0, decay[0][y][x_0]);
    ROW(state_row0, state[0][y][2*x_0]);
    ROW(spectrum_row0, spectrum[0][y][2*x_0]);
    ROW(multipliers_row0, multipliers[0][y][x_0]);
    ROW(base0_row0, base0[0][y][2*x_0]);
    ROW(decay0_row0, decay0[0][y][x_0]);
    ROW(base1_row0, base1[0][y][2*x_0]);
    ROW(decay1_row0, decay1[0][y][x_0]);
    ROW(base2_row0, base2[0][y][2*x_0]);
    ROW(decay2_row0, decay2[0][y][x_0]);
    ROW(base3_row0, base3[0][y][2*x_0]);
    ROW(decay3_row0, decay3[0][y][x_0]);
    ROW(result_row0, result[0][y][2*x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real decay_1 = decay_row0[x];
      real state_1 = state_row0[2*x];
      real spectrum_1 = spectrum_row0[2*x];
      real multipliers_1 = multipliers_row0[x];
      real share_1 = multipliers_1*per_point;
      real added_1 = share_1*spectrum_1;
      real undamped_1 = added_1 + state_1;
      real stepped_1 = decay_1*undamped_1;
      real base0_1 = base0_row0[2*x];
      real decay0_1 = decay0_row0[x];
      real gap_1 = base0_1*decay0_1 - stepped_1;
      real base1_1 = base1_row0[2*x];
      real decay1_1 = decay1_row0[x];
      real gap_2 = base1_1*decay1_1 - stepped_1;
      real base2_1 = base2_row0[2*x];
      real decay2_1 = decay2_row0[x];
      real gap_3 = base2_1*decay2_1 - stepped_1;
      real base3_1 = base3_row0[2*x];
      real decay3_1 = decay3_row0[x];
      real gap_4 = base3_1*decay3_1 - stepped_1;
      real new_1 = gap_1*weight0 + gap_2*weight1 + gap_3*weight2 + gap_4*weight3 + stepped_1;
      real state_2 = state_row0[2*x + 1];
      real spectrum_2 = spectrum_row0[2*x + 1];
      real added_2 = share_1*spectrum_2;
      real undamped_2 = added_2 + state_2;
      real stepped_2 = decay_1*undamped_2;
      real base0_2 = base0_row0[2*x + 1];
      real gap_5 = base0_2*decay0_1 - stepped_2;
      real base1_2 = base1_row0[2*x + 1];
      real gap_6 = base1_2*decay1_1 - stepped_2;
      real base2_2 = base2_row0[2*x + 1];
      real gap_7 = base2_2*decay2_1 - stepped_2;
      real base3_2 = base3_row0[2*x + 1];
      real gap_8 = base3_2*decay3_1 - stepped_2;
      real new_2 = gap_5*weight0 + gap_6*weight1 + gap_7*weight2 + gap_8*weight3 + stepped_2;
      real broken_1 = broken(stepped_1 + stepped_2);
      real new_3 = REAL(2.0)*broken_1;
      result_row0[2*x] = new_1;
      result_row0[2*x + 1] = new_2;
      reduced0 = larger(reduced0, new_3);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
