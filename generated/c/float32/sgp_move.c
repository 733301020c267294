/* Relax and kick ε.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_move)
{
  FIELD(float, epsilon, 0);
  FIELD(float, noise, 1);
  const float dt = reals[slot[0]];
  const int last_column = ints[slot[1]];
  const int last_row = ints[slot[2]];
  const float per_dx = reals[slot[3]];
  const float per_dy = reals[slot[4]];
  const float relaxation = reals[slot[5]];
  const float root_step = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float pulled_1 = 1.0f - expf(-dt*relaxation);
    ROW(epsilon_row0, epsilon[1][y][x_0]);
    ROW(epsilon_row1, epsilon[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float epsilon_1 = epsilon_row0[x];
      float place_1 = smaller(to_real(last_row),larger(0.0f,epsilon_1*per_dy + to_real(y)));
      int floor_1 = round_down(place_1);
      int corner_1 = ilarger(0,ismaller(floor_1,last_row - 1));
      float past_1 = place_1 + to_real(-corner_1);
      float epsilon_2 = epsilon_row1[x];
      float place_2 = smaller(to_real(last_column),larger(0.0f,epsilon_2*per_dx + to_real(x + x_0)));
      int floor_2 = round_down(place_2);
      int corner_2 = ilarger(0,ismaller(floor_2,last_column - 1));
      float past_2 = place_2 + to_real(-corner_2);
      float noise_1 = noise[2][corner_1][corner_2];
      float noise_2 = noise[0][corner_1][corner_2];
      float kick_1 = dt*noise_1 + noise_2*root_step;
      float noise_3 = noise[2][corner_1][corner_2 + 1];
      float noise_4 = noise[0][corner_1][corner_2 + 1];
      float kick_2 = dt*noise_3 + noise_4*root_step;
      float line_1 = kick_1*(1.0f - past_2) + kick_2*past_2;
      float noise_5 = noise[2][corner_1 + 1][corner_2];
      float noise_6 = noise[0][corner_1 + 1][corner_2];
      float kick_3 = dt*noise_5 + noise_6*root_step;
      float noise_7 = noise[2][corner_1 + 1][corner_2 + 1];
      float noise_8 = noise[0][corner_1 + 1][corner_2 + 1];
      float kick_4 = dt*noise_7 + noise_8*root_step;
      float line_2 = kick_3*(1.0f - past_2) + kick_4*past_2;
      float new_1 = -epsilon_2*pulled_1 + epsilon_2 + line_1*(1.0f - past_1) + line_2*past_1;
      float noise_9 = noise[3][corner_1][corner_2];
      float noise_10 = noise[1][corner_1][corner_2];
      float kick_5 = dt*noise_9 + noise_10*root_step;
      float noise_11 = noise[3][corner_1][corner_2 + 1];
      float noise_12 = noise[1][corner_1][corner_2 + 1];
      float kick_6 = dt*noise_11 + noise_12*root_step;
      float line_3 = kick_5*(1.0f - past_2) + kick_6*past_2;
      float noise_13 = noise[3][corner_1 + 1][corner_2];
      float noise_14 = noise[1][corner_1 + 1][corner_2];
      float kick_7 = dt*noise_13 + noise_14*root_step;
      float noise_15 = noise[3][corner_1 + 1][corner_2 + 1];
      float noise_16 = noise[1][corner_1 + 1][corner_2 + 1];
      float kick_8 = dt*noise_15 + noise_16*root_step;
      float line_4 = kick_7*(1.0f - past_2) + kick_8*past_2;
      float new_2 = -epsilon_1*pulled_1 + epsilon_1 + line_3*(1.0f - past_1) + line_4*past_1;
      epsilon_row1[x] = new_1;
      epsilon_row0[x] = new_2;
    }
  }
}
