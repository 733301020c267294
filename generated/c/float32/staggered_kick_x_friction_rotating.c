/* The velocity after pressure, rotation and friction.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_kick_x_friction_rotating)
{
  FIELD(float, carrier, 0);
  FIELD(float, corners, 1);
  FIELD(float, depths, 2);
  FIELD(float, drag, 3);
  FIELD(float, kicked_discharge, 4);
  FIELD(float, lag, 5);
  FIELD(float, latitudes, 6);
  FIELD(float, rest_level, 7);
  FIELD(float, state, 8);
  const float ahead = reals[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float dt = reals[slot[2]];
  const float gravity = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float latitudes_1 = latitudes[1][y][0];
    float latitudes_2 = latitudes[2][y][0];
    float latitudes_3 = latitudes[0][y][0];
    float factor_1 = gravity*latitudes_3;
    float lag_1 = lag[0][0][0];
    float tau_1 = ahead*dt + lag_1;
    ROW(depths_row0, depths[1][y][x_0]);
    ROW(corners_row0, corners[1][y][x_0]);
    ROW(corners_row1, corners[1][y + 1][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(depths_row1, depths[0][y][x_0]);
    ROW(drag_row0, drag[1][y][x_0]);
    ROW(drag_row1, drag[0][y][x_0]);
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(kicked_discharge_row0, kicked_discharge[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float depths_1 = depths_row0[x];
      float corners_1 = corners_row0[x];
      float corners_2 = corners_row1[x];
      float coriolis_1 = corners_1*latitudes_1 + corners_2*latitudes_2;
      float rest_level_1 = rest_level_row0[x - 1];
      float rest_level_2 = rest_level_row0[x];
      float step_1 = -rest_level_1 + rest_level_2;
      float state_1 = state_row0[x - 1];
      float state_2 = state_row0[x];
      float step_2 = -state_1 + state_2;
      float surface_step_1 = step_1 + step_2;
      float acceleration_1 = 0.5f*coriolis_1 - factor_1*surface_step_1;
      float state_3 = state_row1[x];
      float pushed_1 = acceleration_1*tau_1 + state_3;
      float depths_2 = depths_row1[x];
      float chosen_1 = choose(pushed_1 > 0.0f,depths_2,depths_1);
      float drag_1 = drag_row0[x];
      float chosen_2 = choose(pushed_1 > 0.0f,1.0f,0.0f);
      float backward_1 = 1.0f - chosen_2;
      float drag_2 = drag_row0[x - 1];
      float upwind_1 = backward_1*drag_1 + chosen_2*drag_2;
      float drag_3 = drag_row1[x];
      float drag_4 = drag_row1[x - 1];
      float upwind_2 = backward_1*drag_3 + chosen_2*drag_4;
      float resistance_1 = larger(upwind_1,0.5f + sqrtf(0.25f + upwind_2*magnitude(pushed_1)));
      float chosen_3 = choose(chosen_1 > dry_depth,pushed_1/resistance_1,0.0f);
      float face_depth_1 = depths_1 + depths_2;
      float new_1 = 0.5f*chosen_3*face_depth_1;
      carrier_row0[x] = chosen_3;
      kicked_discharge_row0[x] = new_1;
    }
  }
}
