/* The products of a step.
   Written by `lugen generate`; do not edit. */
KERNEL(sqg_levy)
{
  FIELD(float, advected_slope, 0);
  FIELD(float, change, 1);
  FIELD(float, commutator, 2);
  FIELD(float, courant, 3);
  FIELD(float, flow_and_slope, 4);
  FIELD(float, noise, 5);
  const float dt = reals[slot[0]];
  const int first_courant = ints[slot[1]];
  const float per_dx = reals[slot[2]];
  const float per_dy = reals[slot[3]];
  const float root_step = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float reduced0 = 0;
    ROW(advected_slope_row0, advected_slope[0][y][x_0]);
    ROW(noise_row0, noise[0][y][x_0]);
    ROW(advected_slope_row1, advected_slope[1][y][x_0]);
    ROW(noise_row1, noise[1][y][x_0]);
    ROW(commutator_row0, commutator[0][y][x_0]);
    ROW(flow_and_slope_row0, flow_and_slope[2][y][x_0]);
    ROW(commutator_row1, commutator[1][y][x_0]);
    ROW(flow_and_slope_row1, flow_and_slope[3][y][x_0]);
    ROW(flow_and_slope_row2, flow_and_slope[0][y][x_0]);
    ROW(noise_row2, noise[2][y][x_0]);
    ROW(flow_and_slope_row3, flow_and_slope[1][y][x_0]);
    ROW(noise_row3, noise[3][y][x_0]);
    ROW(change_row0, change[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      float advected_slope_1 = advected_slope_row0[x];
      float noise_1 = noise_row0[x];
      float sigma_1 = noise_1*root_step;
      float advected_slope_2 = advected_slope_row1[x];
      float noise_2 = noise_row1[x];
      float sigma_2 = noise_2*root_step;
      float twice_1 = advected_slope_1*sigma_1 + advected_slope_2*sigma_2;
      float commutator_1 = commutator_row0[x];
      float flow_and_slope_1 = flow_and_slope_row0[x];
      float commutator_2 = commutator_row1[x];
      float flow_and_slope_2 = flow_and_slope_row1[x];
      float commuted_1 = commutator_1*flow_and_slope_1 + commutator_2*flow_and_slope_2;
      float flow_and_slope_3 = flow_and_slope_row2[x];
      float noise_3 = noise_row2[x];
      float alpha_1 = dt*(flow_and_slope_3 + noise_3) + sigma_1;
      float flow_and_slope_4 = flow_and_slope_row3[x];
      float noise_4 = noise_row3[x];
      float alpha_2 = dt*(flow_and_slope_4 + noise_4) + sigma_2;
      float new_1 = 0.5f*twice_1 - alpha_1*flow_and_slope_1 - alpha_2*flow_and_slope_2 + commuted_1*dt;
      float crossing_1 = per_dx*magnitude(flow_and_slope_3) + per_dy*magnitude(flow_and_slope_4);
      float new_2 = 0.125f*crossing_1*dt;
      change_row0[x] = new_1;
      reduced0 = larger(reduced0, new_2);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
