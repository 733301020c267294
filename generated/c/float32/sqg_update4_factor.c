/* The damping and the stage's combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_update4_factor)
{
  FIELD(float, base0, 0);
  FIELD(float, base1, 1);
  FIELD(float, base2, 2);
  FIELD(float, base3, 3);
  FIELD(float, courant, 4);
  FIELD(float, decay, 5);
  FIELD(float, decay0, 6);
  FIELD(float, decay1, 7);
  FIELD(float, decay2, 8);
  FIELD(float, decay3, 9);
  FIELD(float, multipliers, 10);
  FIELD(float, result, 11);
  FIELD(float, spectrum, 12);
  FIELD(float, state, 13);
  const int first_courant = ints[slot[0]];
  const float per_point = reals[slot[1]];
  const float weight0 = reals[slot[2]];
  const float weight1 = reals[slot[3]];
  const float weight2 = reals[slot[4]];
  const float weight3 = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float reduced0 = 0;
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
      float decay_1 = decay_row0[x];
      float state_1 = state_row0[2*x];
      float spectrum_1 = spectrum_row0[2*x];
      float multipliers_1 = multipliers_row0[x];
      float share_1 = multipliers_1*per_point;
      float added_1 = share_1*spectrum_1;
      float undamped_1 = added_1 + state_1;
      float stepped_1 = decay_1*undamped_1;
      float base0_1 = base0_row0[2*x];
      float decay0_1 = decay0_row0[x];
      float gap_1 = base0_1*decay0_1 - stepped_1;
      float base1_1 = base1_row0[2*x];
      float decay1_1 = decay1_row0[x];
      float gap_2 = base1_1*decay1_1 - stepped_1;
      float base2_1 = base2_row0[2*x];
      float decay2_1 = decay2_row0[x];
      float gap_3 = base2_1*decay2_1 - stepped_1;
      float base3_1 = base3_row0[2*x];
      float decay3_1 = decay3_row0[x];
      float gap_4 = base3_1*decay3_1 - stepped_1;
      float new_1 = gap_1*weight0 + gap_2*weight1 + gap_3*weight2 + gap_4*weight3 + stepped_1;
      float state_2 = state_row0[2*x + 1];
      float spectrum_2 = spectrum_row0[2*x + 1];
      float added_2 = share_1*spectrum_2;
      float undamped_2 = added_2 + state_2;
      float stepped_2 = decay_1*undamped_2;
      float base0_2 = base0_row0[2*x + 1];
      float gap_5 = base0_2*decay0_1 - stepped_2;
      float base1_2 = base1_row0[2*x + 1];
      float gap_6 = base1_2*decay1_1 - stepped_2;
      float base2_2 = base2_row0[2*x + 1];
      float gap_7 = base2_2*decay2_1 - stepped_2;
      float base3_2 = base3_row0[2*x + 1];
      float gap_8 = base3_2*decay3_1 - stepped_2;
      float new_2 = gap_5*weight0 + gap_6*weight1 + gap_7*weight2 + gap_8*weight3 + stepped_2;
      float broken_1 = broken(stepped_1 + stepped_2);
      float new_3 = 2.0f*broken_1;
      result_row0[2*x] = new_1;
      result_row0[2*x + 1] = new_2;
      reduced0 = larger(reduced0, new_3);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
