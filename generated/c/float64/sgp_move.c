/* Relax and kick ε.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_move)
{
  FIELD(real, epsilon, 0);
  FIELD(real, noise, 1);
  const real dt = reals[slot[0]];
  const int last_column = ints[slot[1]];
  const int last_row = ints[slot[2]];
  const real per_dx = reals[slot[3]];
  const real per_dy = reals[slot[4]];
  const real relaxation = reals[slot[5]];
  const real root_step = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real pulled_1 = REAL(1.0) - exp(-dt*relaxation);
    ROW(epsilon_row0, epsilon[1][y][x_0]);
    ROW(epsilon_row1, epsilon[0][y][x_0]);
    ROW(noise_row0, noise[2][0][0]);
    ROW(noise_row1, noise[0][0][0]);
    ROW(noise_row2, noise[3][0][0]);
    ROW(noise_row3, noise[1][0][0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real epsilon_1 = epsilon_row0[x];
      real place_1 = smaller(to_real(last_row),larger(REAL(0.0),epsilon_1*per_dy + to_real(y)));
      int floor_1 = round_down(place_1);
      int corner_1 = ilarger(0,ismaller(floor_1,last_row - 1));
      real past_1 = place_1 + to_real(-corner_1);
      real epsilon_2 = epsilon_row1[x];
      real place_2 = smaller(to_real(last_column),larger(REAL(0.0),epsilon_2*per_dx + to_real(x + x_0)));
      int floor_2 = round_down(place_2);
      int corner_2 = ilarger(0,ismaller(floor_2,last_column - 1));
      real past_2 = place_2 + to_real(-corner_2);
      real noise_1 = noise_row0[corner_1*(int)(noise_pitch) + corner_2];
      real noise_2 = noise_row1[corner_1*(int)(noise_pitch) + corner_2];
      real kick_1 = dt*noise_1 + noise_2*root_step;
      real noise_3 = noise_row0[corner_1*(int)(noise_pitch) + corner_2 + 1];
      real noise_4 = noise_row1[corner_1*(int)(noise_pitch) + corner_2 + 1];
      real kick_2 = dt*noise_3 + noise_4*root_step;
      real line_1 = kick_1*(REAL(1.0) - past_2) + kick_2*past_2;
      real noise_5 = noise_row0[corner_2 + (corner_1 + 1)*(int)(noise_pitch)];
      real noise_6 = noise_row1[corner_2 + (corner_1 + 1)*(int)(noise_pitch)];
      real kick_3 = dt*noise_5 + noise_6*root_step;
      real noise_7 = noise_row0[corner_2 + (corner_1 + 1)*(int)(noise_pitch) + 1];
      real noise_8 = noise_row1[corner_2 + (corner_1 + 1)*(int)(noise_pitch) + 1];
      real kick_4 = dt*noise_7 + noise_8*root_step;
      real line_2 = kick_3*(REAL(1.0) - past_2) + kick_4*past_2;
      real new_1 = -epsilon_2*pulled_1 + epsilon_2 + line_1*(REAL(1.0) - past_1) + line_2*past_1;
      real noise_9 = noise_row2[corner_1*(int)(noise_pitch) + corner_2];
      real noise_10 = noise_row3[corner_1*(int)(noise_pitch) + corner_2];
      real kick_5 = dt*noise_9 + noise_10*root_step;
      real noise_11 = noise_row2[corner_1*(int)(noise_pitch) + corner_2 + 1];
      real noise_12 = noise_row3[corner_1*(int)(noise_pitch) + corner_2 + 1];
      real kick_6 = dt*noise_11 + noise_12*root_step;
      real line_3 = kick_5*(REAL(1.0) - past_2) + kick_6*past_2;
      real noise_13 = noise_row2[corner_2 + (corner_1 + 1)*(int)(noise_pitch)];
      real noise_14 = noise_row3[corner_2 + (corner_1 + 1)*(int)(noise_pitch)];
      real kick_7 = dt*noise_13 + noise_14*root_step;
      real noise_15 = noise_row2[corner_2 + (corner_1 + 1)*(int)(noise_pitch) + 1];
      real noise_16 = noise_row3[corner_2 + (corner_1 + 1)*(int)(noise_pitch) + 1];
      real kick_8 = dt*noise_15 + noise_16*root_step;
      real line_4 = kick_7*(REAL(1.0) - past_2) + kick_8*past_2;
      real new_2 = -epsilon_1*pulled_1 + epsilon_1 + line_3*(REAL(1.0) - past_1) + line_4*past_1;
      epsilon_row1[x] = new_1;
      epsilon_row0[x] = new_2;
    }
  }
}
