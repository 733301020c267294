/* Relax and kick ε.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sgp_move(CONTROL, __global real *epsilon, __global real *noise)
#endif
{
  ENTER;
  FIELD(epsilon, 0);
  FIELD(noise, 1);
  const real dt = reals[SLOT(2, 0)];
  const int last_column = ints[SLOT(2, 1)];
  const int last_row = ints[SLOT(2, 2)];
  const real per_dx = reals[SLOT(2, 3)];
  const real per_dy = reals[SLOT(2, 4)];
  const real relaxation = reals[SLOT(2, 5)];
  const real root_step = reals[SLOT(2, 6)];
  EACH_ROW
  {
    realv pulled_1 = REAL(1.0) - exp(-dt*relaxation);
    ALONG_ROW
    {
      realv epsilon_1 = LOAD(epsilon, 1, y, x);
      realv place_1 = smaller(to_real(last_row), larger(REAL(0.0), epsilon_1*per_dy + to_real(y)));
      int floor_1 = round_down(place_1);
      int corner_1 = ilarger(0, ismaller(floor_1, last_row - 1));
      realv past_1 = place_1 + to_real(-corner_1);
      realv epsilon_2 = LOAD(epsilon, 0, y, x);
      realv place_2 = smaller(to_real(last_column), larger(REAL(0.0), epsilon_2*per_dx + to_real(x)));
      int floor_2 = round_down(place_2);
      int corner_2 = ilarger(0, ismaller(floor_2, last_column - 1));
      realv past_2 = place_2 + to_real(-corner_2);
      realv noise_1 = AT(noise, 2, corner_1, corner_2);
      realv noise_2 = AT(noise, 0, corner_1, corner_2);
      realv kick_1 = dt*noise_1 + noise_2*root_step;
      realv noise_3 = AT(noise, 2, corner_1, corner_2 + 1);
      realv noise_4 = AT(noise, 0, corner_1, corner_2 + 1);
      realv kick_2 = dt*noise_3 + noise_4*root_step;
      realv line_1 = kick_1*(REAL(1.0) - past_2) + kick_2*past_2;
      realv noise_5 = AT(noise, 2, corner_1 + 1, corner_2);
      realv noise_6 = AT(noise, 0, corner_1 + 1, corner_2);
      realv kick_3 = dt*noise_5 + noise_6*root_step;
      realv noise_7 = AT(noise, 2, corner_1 + 1, corner_2 + 1);
      realv noise_8 = AT(noise, 0, corner_1 + 1, corner_2 + 1);
      realv kick_4 = dt*noise_7 + noise_8*root_step;
      realv line_2 = kick_3*(REAL(1.0) - past_2) + kick_4*past_2;
      realv new_1 = -epsilon_2*pulled_1 + epsilon_2 + line_1*(REAL(1.0) - past_1) + line_2*past_1;
      realv noise_9 = AT(noise, 3, corner_1, corner_2);
      realv noise_10 = AT(noise, 1, corner_1, corner_2);
      realv kick_5 = dt*noise_9 + noise_10*root_step;
      realv noise_11 = AT(noise, 3, corner_1, corner_2 + 1);
      realv noise_12 = AT(noise, 1, corner_1, corner_2 + 1);
      realv kick_6 = dt*noise_11 + noise_12*root_step;
      realv line_3 = kick_5*(REAL(1.0) - past_2) + kick_6*past_2;
      realv noise_13 = AT(noise, 3, corner_1 + 1, corner_2);
      realv noise_14 = AT(noise, 1, corner_1 + 1, corner_2);
      realv kick_7 = dt*noise_13 + noise_14*root_step;
      realv noise_15 = AT(noise, 3, corner_1 + 1, corner_2 + 1);
      realv noise_16 = AT(noise, 1, corner_1 + 1, corner_2 + 1);
      realv kick_8 = dt*noise_15 + noise_16*root_step;
      realv line_4 = kick_7*(REAL(1.0) - past_2) + kick_8*past_2;
      realv new_2 = -epsilon_1*pulled_1 + epsilon_1 + line_3*(REAL(1.0) - past_1) + line_4*past_1;
      STORE(epsilon, 0, y, x, new_1);
      STORE(epsilon, 1, y, x, new_2);
    }
  }
}
