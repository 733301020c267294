/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_update2)
{
  FIELD(float, base0, 0);
  FIELD(float, base1, 1);
  FIELD(float, courant, 2);
  FIELD(float, multipliers, 3);
  FIELD(float, result, 4);
  FIELD(float, spectrum, 5);
  FIELD(float, state, 6);
  const float dt = reals[slot[0]];
  const int first_courant = ints[slot[1]];
  const float per_point = reals[slot[2]];
  const float weight0 = reals[slot[3]];
  const float weight1 = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float reduced0 = 0;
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
      float state_1 = state_row0[2*x];
      float multipliers_1 = multipliers_row0[x];
      float damped_1 = dt*multipliers_1;
      float spectrum_1 = spectrum_row0[2*x];
      float multipliers_2 = multipliers_row1[x];
      float share_1 = multipliers_2*per_point;
      float added_1 = share_1*spectrum_1;
      float stepped_1 = added_1 - damped_1*state_1 + state_1;
      float base0_1 = base0_row0[2*x];
      float gap_1 = base0_1 - stepped_1;
      float base1_1 = base1_row0[2*x];
      float gap_2 = base1_1 - stepped_1;
      float new_1 = gap_1*weight0 + gap_2*weight1 + stepped_1;
      float state_2 = state_row0[2*x + 1];
      float spectrum_2 = spectrum_row0[2*x + 1];
      float added_2 = share_1*spectrum_2;
      float stepped_2 = added_2 - damped_1*state_2 + state_2;
      float base0_2 = base0_row0[2*x + 1];
      float gap_3 = base0_2 - stepped_2;
      float base1_2 = base1_row0[2*x + 1];
      float gap_4 = base1_2 - stepped_2;
      float new_2 = gap_3*weight0 + gap_4*weight1 + stepped_2;
      float broken_1 = broken(stepped_1 + stepped_2);
      float new_3 = 2.0f*broken_1;
      result_row0[2*x] = new_1;
      result_row0[2*x + 1] = new_2;
      reduced0 = larger(reduced0, new_3);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
