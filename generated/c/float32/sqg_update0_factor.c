/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_update0_factor)
{
  FIELD(float, courant, 0);
  FIELD(float, decay, 1);
  FIELD(float, multipliers, 2);
  FIELD(float, result, 3);
  FIELD(float, spectrum, 4);
  FIELD(float, state, 5);
  const int first_courant = ints[slot[0]];
  const float per_point = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float reduced0 = 0;
    ROW(decay_row0, decay[0][y][x_0]);
    ROW(state_row0, state[0][y][2*x_0]);
    ROW(spectrum_row0, spectrum[0][y][2*x_0]);
    ROW(multipliers_row0, multipliers[0][y][x_0]);
    ROW(result_row0, result[0][y][2*x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      float decay_1 = decay_row0[x];
      float state_1 = state_row0[2*x];
      float spectrum_1 = spectrum_row0[2*x];
      float multipliers_1 = multipliers_row0[x];
      float share_1 = multipliers_1*per_point;
      float added_1 = share_1*spectrum_1;
      float undamped_1 = added_1 + state_1;
      float stepped_1 = decay_1*undamped_1;
      float state_2 = state_row0[2*x + 1];
      float spectrum_2 = spectrum_row0[2*x + 1];
      float added_2 = share_1*spectrum_2;
      float undamped_2 = added_2 + state_2;
      float stepped_2 = decay_1*undamped_2;
      float broken_1 = broken(stepped_1 + stepped_2);
      float new_1 = 2.0f*broken_1;
      result_row0[2*x] = stepped_1;
      result_row0[2*x + 1] = stepped_2;
      reduced0 = larger(reduced0, new_1);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
