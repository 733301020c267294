/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_update0_factor)
{
  FIELD(double, courant, 0);
  FIELD(double, decay, 1);
  FIELD(double, multipliers, 2);
  FIELD(double, result, 3);
  FIELD(double, spectrum, 4);
  FIELD(double, state, 5);
  const int first_courant = ints[slot[0]];
  const double per_point = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(decay_row0, decay[0][y][x_0]);
    ROW(state_row0, state[0][y][2*x_0]);
    ROW(spectrum_row0, spectrum[0][y][2*x_0]);
    ROW(multipliers_row0, multipliers[0][y][x_0]);
    ROW(result_row0, result[0][y][2*x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double decay_1 = decay_row0[x];
      double state_1 = state_row0[2*x];
      double spectrum_1 = spectrum_row0[2*x];
      double multipliers_1 = multipliers_row0[x];
      double share_1 = multipliers_1*per_point;
      double added_1 = share_1*spectrum_1;
      double undamped_1 = added_1 + state_1;
      double stepped_1 = decay_1*undamped_1;
      double state_2 = state_row0[2*x + 1];
      double spectrum_2 = spectrum_row0[2*x + 1];
      double added_2 = share_1*spectrum_2;
      double undamped_2 = added_2 + state_2;
      double stepped_2 = decay_1*undamped_2;
      double broken_1 = broken(stepped_1 + stepped_2);
      double new_1 = 2.0*broken_1;
      result_row0[2*x] = stepped_1;
      result_row0[2*x + 1] = stepped_2;
      reduced0 = larger(reduced0, new_1);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
