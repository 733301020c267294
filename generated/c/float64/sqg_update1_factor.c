/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_update1_factor)
{
  FIELD(real, base0, 0);
  FIELD(real, courant, 1);
  FIELD(real, decay, 2);
  FIELD(real, decay0, 3);
  FIELD(real, multipliers, 4);
  FIELD(real, result, 5);
  FIELD(real, spectrum, 6);
  FIELD(real, state, 7);
  const int first_courant = ints[slot[0]];
  const real per_point = reals[slot[1]];
  const real weight0 = reals[slot[2]];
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
      real new_1 = gap_1*weight0 + stepped_1;
      real state_2 = state_row0[2*x + 1];
      real spectrum_2 = spectrum_row0[2*x + 1];
      real added_2 = share_1*spectrum_2;
      real undamped_2 = added_2 + state_2;
      real stepped_2 = decay_1*undamped_2;
      real base0_2 = base0_row0[2*x + 1];
      real gap_2 = base0_2*decay0_1 - stepped_2;
      real new_2 = gap_2*weight0 + stepped_2;
      real broken_1 = broken(stepped_1 + stepped_2);
      real new_3 = REAL(2.0)*broken_1;
      result_row0[2*x] = new_1;
      result_row0[2*x + 1] = new_2;
      reduced0 = larger(reduced0, new_3);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
