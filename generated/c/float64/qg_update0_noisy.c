/* One layer's Euler step.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_update0_noisy)
{
  FIELD(double, displacement, 0);
  FIELD(double, once, 1);
  FIELD(double, pressure, 2);
  FIELD(double, result, 3);
  FIELD(double, state, 4);
  FIELD(double, twice, 5);
  FIELD(double, wind, 6);
  const double drag = reals[slot[0]];
  const double dt = reals[slot[1]];
  const double hyperviscosity = reals[slot[2]];
  const double per_dx = reals[slot[3]];
  const double per_dy = reals[slot[4]];
  const double per_f0 = reals[slot[5]];
  const double windy = reals[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double per_area_1 = per_dx*per_dy;
    double factor_1 = 0.08333333333333333*per_area_1*per_f0;
    double per_square_1 = per_dx*per_dx;
    double per_square_2 = per_dy*per_dy;
    double viscous_1 = hyperviscosity*per_f0;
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
      double state_1 = state_row0[x];
      double displacement_1 = displacement_row0[x];
      double displacement_2 = displacement_row0[x + 1];
      double face_1 = displacement_1 + displacement_2;
      double state_2 = state_row0[x + 1];
      double forward_1 = -state_1 + state_2;
      double carried_1 = face_1*forward_1;
      double displacement_3 = displacement_row0[x - 1];
      double face_2 = displacement_1 + displacement_3;
      double state_3 = state_row0[x - 1];
      double forward_2 = state_1 - state_3;
      double carried_2 = face_2*forward_2;
      double displacement_4 = displacement_row1[x];
      double displacement_5 = displacement_row2[x];
      double face_3 = displacement_4 + displacement_5;
      double state_4 = state_row1[x];
      double forward_3 = -state_1 + state_4;
      double carried_3 = face_3*forward_3;
      double displacement_6 = displacement_row3[x];
      double face_4 = displacement_4 + displacement_6;
      double state_5 = state_row2[x];
      double forward_4 = state_1 - state_5;
      double carried_4 = face_4*forward_4;
      double advection_1 = carried_1 + carried_2 + carried_3 + carried_4;
      double state_6 = state_row2[x - 1];
      double pressure_1 = pressure_row0[x - 1];
      double pressure_2 = pressure_row1[x];
      double flow_1 = -pressure_1 + pressure_2;
      double state_7 = state_row1[x - 1];
      double pressure_3 = pressure_row2[x];
      double flow_2 = -pressure_1 + pressure_3;
      double state_8 = state_row2[x + 1];
      double pressure_4 = pressure_row0[x + 1];
      double flow_3 = pressure_2 - pressure_4;
      double state_9 = state_row1[x + 1];
      double flow_4 = pressure_3 - pressure_4;
      double corners_1 = flow_4*state_9;
      double corners_2 = corners_1 - flow_3*state_8;
      double corners_3 = corners_2 - flow_2*state_7;
      double corners_4 = corners_3 + flow_1*state_6;
      double span_1 = -pressure_1 + pressure_4;
      double pressure_5 = pressure_row1[x - 1];
      double pressure_6 = pressure_row1[x + 1];
      double span_2 = -pressure_5 + pressure_6;
      double flow_5 = span_1 + span_2;
      double span_3 = -pressure_2 + pressure_3;
      double pressure_7 = pressure_row2[x - 1];
      double span_4 = -pressure_5 + pressure_7;
      double flow_6 = span_3 + span_4;
      double pressure_8 = pressure_row2[x + 1];
      double span_5 = -pressure_7 + pressure_8;
      double flow_7 = span_1 + span_5;
      double span_6 = -pressure_6 + pressure_8;
      double flow_8 = span_3 + span_6;
      double sides_1 = flow_8*state_2;
      double sides_2 = -flow_7*state_4 + sides_1;
      double sides_3 = -flow_6*state_3 + sides_2;
      double sides_4 = flow_5*state_5 + sides_3;
      double jacobian_1 = corners_4 + sides_4;
      double twice_1 = twice_row0[x - 1];
      double twice_2 = twice_row0[x];
      double forward_5 = -twice_1 + twice_2;
      double twice_3 = twice_row0[x + 1];
      double forward_6 = -twice_2 + twice_3;
      double net_1 = -forward_5 + forward_6;
      double twice_4 = twice_row1[x];
      double forward_7 = twice_2 - twice_4;
      double twice_5 = twice_row2[x];
      double forward_8 = -twice_2 + twice_5;
      double net_2 = -forward_7 + forward_8;
      double outflow_1 = net_1*per_square_1 + net_2*per_square_2;
      double wind_1 = wind_row0[x];
      double once_1 = once_row0[x];
      double forcing_1 = -drag*once_1 + wind_1*windy;
      double tendency_1 = factor_1*jacobian_1 + forcing_1 - outflow_1*viscous_1;
      double change_1 = -0.25*advection_1 + dt*tendency_1;
      double stepped_1 = change_1 + state_1;
      result_row0[x] = stepped_1;
    }
  }
}
