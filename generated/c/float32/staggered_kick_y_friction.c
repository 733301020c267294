/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_kick_y_friction)
{
  FIELD(float, carrier, 0);
  FIELD(float, depths, 1);
  FIELD(float, drag, 2);
  FIELD(float, lag, 3);
  FIELD(float, rest_level, 4);
  FIELD(float, state, 5);
  const float ahead = reals[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float dt = reals[slot[2]];
  const float gravity = reals[slot[3]];
  const float per_dy = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float factor_1 = gravity*per_dy;
    float lag_1 = lag[0][0][0];
    float tau_1 = ahead*dt + lag_1;
    ROW(depths_row0, depths[3][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y][x_0]);
    ROW(state_row0, state[0][y - 1][x_0]);
    ROW(state_row1, state[0][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(depths_row1, depths[2][y][x_0]);
    ROW(drag_row0, drag[1][y][x_0]);
    ROW(drag_row1, drag[1][y - 1][x_0]);
    ROW(drag_row2, drag[0][y][x_0]);
    ROW(drag_row3, drag[0][y - 1][x_0]);
    ROW(carrier_row0, carrier[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float depths_1 = depths_row0[x];
      float rest_level_1 = rest_level_row0[x];
      float rest_level_2 = rest_level_row1[x];
      float step_1 = -rest_level_1 + rest_level_2;
      float state_1 = state_row0[x];
      float state_2 = state_row1[x];
      float step_2 = -state_1 + state_2;
      float surface_step_1 = step_1 + step_2;
      float acceleration_1 = -factor_1*surface_step_1;
      float state_3 = state_row2[x];
      float pushed_1 = acceleration_1*tau_1 + state_3;
      float depths_2 = depths_row1[x];
      float chosen_1 = choose(pushed_1 > 0.0f,depths_2,depths_1);
      float drag_1 = drag_row0[x];
      float chosen_2 = choose(pushed_1 > 0.0f,1.0f,0.0f);
      float backward_1 = 1.0f - chosen_2;
      float drag_2 = drag_row1[x];
      float upwind_1 = backward_1*drag_1 + chosen_2*drag_2;
      float drag_3 = drag_row2[x];
      float drag_4 = drag_row3[x];
      float upwind_2 = backward_1*drag_3 + chosen_2*drag_4;
      float resistance_1 = larger(upwind_1,0.5f + sqrtf(0.25f + upwind_2*magnitude(pushed_1)));
      float chosen_3 = choose(chosen_1 > dry_depth,pushed_1/resistance_1,0.0f);
      carrier_row0[x] = chosen_3;
    }
  }
}
