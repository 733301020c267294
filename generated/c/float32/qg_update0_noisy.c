/* One layer's Euler step.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_update0_noisy)
{
  FIELD(float, displacement, 0);
  FIELD(float, once, 1);
  FIELD(float, pressure, 2);
  FIELD(float, result, 3);
  FIELD(float, state, 4);
  FIELD(float, twice, 5);
  FIELD(float, wind, 6);
  const float drag = reals[slot[0]];
  const float dt = reals[slot[1]];
  const float hyperviscosity = reals[slot[2]];
  const float per_dx = reals[slot[3]];
  const float per_dy = reals[slot[4]];
  const float per_f0 = reals[slot[5]];
  const float windy = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float per_area_1 = per_dx*per_dy;
    float factor_1 = 0.08333333333333333f*per_area_1*per_f0;
    float per_square_1 = per_dx*per_dx;
    float per_square_2 = per_dy*per_dy;
    float viscous_1 = hyperviscosity*per_f0;
    ROW(state_row0, state[0][y][x_0]);
    ROW(displacement_row0, displacement[0][y][x_0]);
    ROW(displacement_row1, displacement[1][y][x_0]);
    ROW(displacement_row2, displacement[1][y + 1][x_0]);
    ROW(state_row1, state[0][y + 1][x_0]);
    ROW(displacement_row3, displacement[1][y - 1][x_0]);
    ROW(state_row2, state[0][y - 1][x_0]);
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(pressure_row1, pressure[0][y - 1][x_0]);
    ROW(pressure_row2, pressure[0][y + 1][x_0]);
    ROW(twice_row0, twice[0][y][x_0]);
    ROW(twice_row1, twice[0][y - 1][x_0]);
    ROW(twice_row2, twice[0][y + 1][x_0]);
    ROW(wind_row0, wind[0][y][x_0]);
    ROW(once_row0, once[0][y][x_0]);
    ROW(result_row0, result[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float state_1 = state_row0[x];
      float displacement_1 = displacement_row0[x];
      float displacement_2 = displacement_row0[x + 1];
      float face_1 = displacement_1 + displacement_2;
      float state_2 = state_row0[x + 1];
      float forward_1 = -state_1 + state_2;
      float carried_1 = face_1*forward_1;
      float displacement_3 = displacement_row0[x - 1];
      float face_2 = displacement_1 + displacement_3;
      float state_3 = state_row0[x - 1];
      float forward_2 = state_1 - state_3;
      float carried_2 = face_2*forward_2;
      float displacement_4 = displacement_row1[x];
      float displacement_5 = displacement_row2[x];
      float face_3 = displacement_4 + displacement_5;
      float state_4 = state_row1[x];
      float forward_3 = -state_1 + state_4;
      float carried_3 = face_3*forward_3;
      float displacement_6 = displacement_row3[x];
      float face_4 = displacement_4 + displacement_6;
      float state_5 = state_row2[x];
      float forward_4 = state_1 - state_5;
      float carried_4 = face_4*forward_4;
      float advection_1 = carried_1 + carried_2 + carried_3 + carried_4;
      float state_6 = state_row2[x - 1];
      float pressure_1 = pressure_row0[x - 1];
      float pressure_2 = pressure_row1[x];
      float flow_1 = -pressure_1 + pressure_2;
      float state_7 = state_row1[x - 1];
      float pressure_3 = pressure_row2[x];
      float flow_2 = -pressure_1 + pressure_3;
      float state_8 = state_row2[x + 1];
      float pressure_4 = pressure_row0[x + 1];
      float flow_3 = pressure_2 - pressure_4;
      float state_9 = state_row1[x + 1];
      float flow_4 = pressure_3 - pressure_4;
      float corners_1 = flow_4*state_9;
      float corners_2 = corners_1 - flow_3*state_8;
      float corners_3 = corners_2 - flow_2*state_7;
      float corners_4 = corners_3 + flow_1*state_6;
      float span_1 = -pressure_1 + pressure_4;
      float pressure_5 = pressure_row1[x - 1];
      float pressure_6 = pressure_row1[x + 1];
      float span_2 = -pressure_5 + pressure_6;
      float flow_5 = span_1 + span_2;
      float span_3 = -pressure_2 + pressure_3;
      float pressure_7 = pressure_row2[x - 1];
      float span_4 = -pressure_5 + pressure_7;
      float flow_6 = span_3 + span_4;
      float pressure_8 = pressure_row2[x + 1];
      float span_5 = -pressure_7 + pressure_8;
      float flow_7 = span_1 + span_5;
      float span_6 = -pressure_6 + pressure_8;
      float flow_8 = span_3 + span_6;
      float sides_1 = flow_8*state_2;
      float sides_2 = -flow_7*state_4 + sides_1;
      float sides_3 = -flow_6*state_3 + sides_2;
      float sides_4 = flow_5*state_5 + sides_3;
      float jacobian_1 = corners_4 + sides_4;
      float twice_1 = twice_row0[x - 1];
      float twice_2 = twice_row0[x];
      float forward_5 = -twice_1 + twice_2;
      float twice_3 = twice_row0[x + 1];
      float forward_6 = -twice_2 + twice_3;
      float net_1 = -forward_5 + forward_6;
      float twice_4 = twice_row1[x];
      float forward_7 = twice_2 - twice_4;
      float twice_5 = twice_row2[x];
      float forward_8 = -twice_2 + twice_5;
      float net_2 = -forward_7 + forward_8;
      float outflow_1 = net_1*per_square_1 + net_2*per_square_2;
      float wind_1 = wind_row0[x];
      float once_1 = once_row0[x];
      float forcing_1 = -drag*once_1 + wind_1*windy;
      float tendency_1 = factor_1*jacobian_1 + forcing_1 - outflow_1*viscous_1;
      float change_1 = -0.25f*advection_1 + dt*tendency_1;
      float stepped_1 = change_1 + state_1;
      result_row0[x] = stepped_1;
    }
  }
}
