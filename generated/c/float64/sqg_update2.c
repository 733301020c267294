/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_update2)
{
  FIELD(double, base0, 0);
  FIELD(double, base1, 1);
  FIELD(double, courant, 2);
  FIELD(double, multipliers, 3);
  FIELD(double, result, 4);
  FIELD(double, spectrum, 5);
  FIELD(double, state, 6);
  const double dt = reals[slot[0]];
  const int first_courant = ints[slot[1]];
  const double per_point = reals[slot[2]];
  const double weight0 = reals[slot[3]];
  const double weight1 = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(state_row0, state[0][y][2*x_0]);
    ROW(multipliers_row0, multipliers[2][y][x_0]);
    ROW(spectrum_row0, spectrum[0][y][2*x_0]);
    ROW(multipliers_row1, multipliers[0][y][x_0]);
    ROW(base0_row0, base0[0][y][2*x_0]);
    ROW(base1_row0, base1[0][y][2*x_0]);
    ROW(result_row0, result[0][y][2*x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state_row0[2*x];
      double multipliers_1 = multipliers_row0[x];
      double damped_1 = dt*multipliers_1;
      double spectrum_1 = spectrum_row0[2*x];
      double multipliers_2 = multipliers_row1[x];
      double share_1 = multipliers_2*per_point;
      double added_1 = share_1*spectrum_1;
      double stepped_1 = added_1 - damped_1*state_1 + state_1;
      double base0_1 = base0_row0[2*x];
      double gap_1 = base0_1 - stepped_1;
      double base1_1 = base1_row0[2*x];
      double gap_2 = base1_1 - stepped_1;
      double new_1 = gap_1*weight0 + gap_2*weight1 + stepped_1;
      double state_2 = state_row0[2*x + 1];
      double spectrum_2 = spectrum_row0[2*x + 1];
      double added_2 = share_1*spectrum_2;
      double stepped_2 = added_2 - damped_1*state_2 + state_2;
      double base0_2 = base0_row0[2*x + 1];
      double gap_3 = base0_2 - stepped_2;
      double base1_2 = base1_row0[2*x + 1];
      double gap_4 = base1_2 - stepped_2;
      double new_2 = gap_3*weight0 + gap_4*weight1 + stepped_2;
      double broken_1 = broken(stepped_1 + stepped_2);
      double new_3 = 2.0*broken_1;
      result_row0[2*x] = new_1;
      result_row0[2*x + 1] = new_2;
      reduced0 = larger(reduced0, new_3);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
