/* The bed's friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_drag)
{
  FIELD(float, drag, 0);
  FIELD(float, lag, 1);
  FIELD(float, manning_squared, 2);
  FIELD(float, rest_depth, 3);
  FIELD(float, state, 4);
  const float ahead = reals[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float dt = reals[slot[2]];
  const float gravity = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float lag_1 = lag[0][0][0];
    float tau_1 = ahead*dt + lag_1;
    float factor_1 = gravity*tau_1;
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(manning_squared_row0, manning_squared[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(state_row3, state[2][y + 1][x_0]);
    ROW(drag_row0, drag[0][y][x_0]);
    ROW(drag_row1, drag[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float rest_depth_1 = rest_depth_row0[x];
      float state_1 = state_row0[x];
      float h_1 = rest_depth_1 + state_1;
      float inverse_cbrt_1 = inverse_cbrt(larger(h_1,dry_depth));
      float manning_squared_1 = manning_squared_row0[x];
      float k_1 = factor_1*manning_squared_1*(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1);
      float state_2 = state_row1[x];
      float state_3 = state_row1[x + 1];
      float both_1 = state_2 + state_3;
      float state_4 = state_row2[x];
      float state_5 = state_row3[x];
      float both_2 = state_4 + state_5;
      float new_1 = 0.5f*k_1*sqrtf(both_1*both_1 + both_2*both_2) + 1.0f;
      drag_row0[x] = k_1;
      drag_row1[x] = new_1;
    }
  }
}
