/* One layer's Euler step.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_update0_noisy)
{
  FIELD(float, gusts, 0);
  FIELD(float, loads, 1);
  FIELD(float, once, 2);
  FIELD(float, pressure, 3);
  FIELD(float, result, 4);
  FIELD(float, state, 5);
  FIELD(float, twice, 6);
  FIELD(float, wind, 7);
  const float drag = reals[slot[0]];
  const float dt = reals[slot[1]];
  const float dx = reals[slot[2]];
  const float dy = reals[slot[3]];
  const int first_load = ints[slot[4]];
  const float hyperviscosity = reals[slot[5]];
  const float per_dx = reals[slot[6]];
  const float per_dy = reals[slot[7]];
  const float per_f0 = reals[slot[8]];
  const float windy = reals[slot[9]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float aspect_1 = dx*per_dy;
    float aspect_2 = dy*per_dx;
    float per_area_1 = per_dx*per_dy;
    float viscous_1 = hyperviscosity*per_f0;
    float factor_1 = 0.08333333333333333f*per_f0;
    float reduced0 = 0;
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      float state_1 = state[0][y][x];
      float gusts_1 = gusts[0][y][x];
      float gusts_2 = gusts[0][y][x + 1];
      float face_1 = gusts_1 + gusts_2;
      float state_2 = state[0][y][x + 1];
      float forward_1 = -state_1 + state_2;
      float carried_1 = face_1*forward_1;
      float gusts_3 = gusts[0][y][x - 1];
      float face_2 = gusts_1 + gusts_3;
      float state_3 = state[0][y][x - 1];
      float forward_2 = state_1 - state_3;
      float carried_2 = face_2*forward_2;
      float gusts_4 = gusts[1][y][x];
      float gusts_5 = gusts[1][y + 1][x];
      float face_3 = gusts_4 + gusts_5;
      float state_4 = state[0][y + 1][x];
      float forward_3 = -state_1 + state_4;
      float carried_3 = face_3*forward_3;
      float gusts_6 = gusts[1][y - 1][x];
      float face_4 = gusts_4 + gusts_6;
      float state_5 = state[0][y - 1][x];
      float forward_4 = state_1 - state_5;
      float carried_4 = face_4*forward_4;
      float advection_1 = carried_1 + carried_2 + carried_3 + carried_4;
      float wind_1 = wind[0][y][x];
      float once_1 = once[0][y][x];
      float twice_1 = twice[0][y][x];
      float twice_2 = twice[0][y + 1][x];
      float forward_5 = -twice_1 + twice_2;
      float twice_3 = twice[0][y - 1][x];
      float forward_6 = twice_1 - twice_3;
      float net_1 = aspect_1*forward_5 - aspect_1*forward_6;
      float twice_4 = twice[0][y][x + 1];
      float forward_7 = -twice_1 + twice_4;
      float twice_5 = twice[0][y][x - 1];
      float forward_8 = twice_1 - twice_5;
      float net_2 = aspect_2*forward_7 - aspect_2*forward_8;
      float outflow_1 = net_1 + net_2;
      float laplacian_1 = outflow_1*per_area_1;
      float pressure_1 = pressure[0][y][x + 1];
      float state_6 = state[0][y - 1][x + 1];
      float state_7 = state[0][y + 1][x + 1];
      float span_1 = -state_6 + state_7;
      float pressure_2 = pressure[0][y][x - 1];
      float state_8 = state[0][y - 1][x - 1];
      float state_9 = state[0][y + 1][x - 1];
      float span_2 = -state_8 + state_9;
      float span_3 = pressure_1*span_1 - pressure_2*span_2;
      float pressure_3 = pressure[0][y + 1][x - 1];
      float pressure_4 = pressure[0][y + 1][x + 1];
      float span_4 = -pressure_3 + pressure_4;
      float pressure_5 = pressure[0][y - 1][x - 1];
      float pressure_6 = pressure[0][y - 1][x + 1];
      float span_5 = -pressure_5 + pressure_6;
      float span_6 = span_4*state_4 - span_5*state_5;
      float pressure_7 = pressure[0][y - 1][x];
      float pressure_8 = pressure[0][y + 1][x];
      float span_7 = -pressure_7 + pressure_8;
      float span_8 = state_2 - state_3;
      float span_9 = pressure_1 - pressure_2;
      float span_10 = state_4 - state_5;
      float span_11 = state_7 - state_9;
      float span_12 = state_6 - state_8;
      float span_13 = -pressure_7*span_12 + pressure_8*span_11;
      float span_14 = pressure_4 - pressure_6;
      float span_15 = pressure_3 - pressure_5;
      float span_16 = span_14*state_2 - span_15*state_3;
      float jacobian_1 = -span_10*span_9 + span_13 + span_16 - span_3 - span_6 + span_7*span_8;
      float tendency_1 = -drag*once_1 + factor_1*jacobian_1*per_area_1 - laplacian_1*viscous_1 + wind_1*windy;
      float change_1 = -0.25f*advection_1 + dt*tendency_1;
      float stepped_1 = change_1 + state_1;
      float broken_1 = broken(stepped_1);
      float new_1 = 2.0f*broken_1;
      result[0][y][x] = stepped_1;
      reduced0 = larger(reduced0, new_1);
    }
    loads[0][0][first_load + y] = reduced0;
  }
}
