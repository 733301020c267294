/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_update0_factor)
{
  FIELD(real, courant, 0);
  FIELD(real, decay, 1);
  FIELD(real, multipliers, 2);
  FIELD(real, result, 3);
  FIELD(real, spectrum, 4);
  FIELD(real, state, 5);
  const int first_courant = ints[slot[0]];
  const real per_point = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(decay_row0, decay[0][y][x_0]);
    ROW(state_row0, state[0][y][2*x_0]);
    ROW(spectrum_row0, spectrum[0][y][2*x_0]);
    ROW(multipliers_row0, multipliers[0][y][x_0]);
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
      real state_2 = state_row0[2*x + 1];
      real spectrum_2 = spectrum_row0[2*x + 1];
      real added_2 = share_1*spectrum_2;
      real undamped_2 = added_2 + state_2;
      real stepped_2 = decay_1*undamped_2;
      real broken_1 = broken(stepped_1 + stepped_2);
      real new_1 = REAL(2.0)*broken_1;
      result_row0[2*x] = stepped_1;
      result_row0[2*x + 1] = stepped_2;
      reduced0 = larger(reduced0, new_1);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
