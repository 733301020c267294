/* One layer's Euler step.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_update1)
{
  FIELD(real, base0, 0);
  FIELD(real, once, 1);
  FIELD(real, pressure, 2);
  FIELD(real, result, 3);
  FIELD(real, state, 4);
  FIELD(real, twice, 5);
  FIELD(real, wind, 6);
  const real drag = reals[slot[0]];
  const real dt = reals[slot[1]];
  const real hyperviscosity = reals[slot[2]];
  const real per_dx = reals[slot[3]];
  const real per_dy = reals[slot[4]];
  const real per_f0 = reals[slot[5]];
  const real weight0 = reals[slot[6]];
  const real windy = reals[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real per_area_1 = per_dx*per_dy;
    real factor_1 = REAL(0.08333333333333333)*per_area_1*per_f0;
    real per_square_1 = per_dx*per_dx;
    real per_square_2 = per_dy*per_dy;
    real viscous_1 = hyperviscosity*per_f0;
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(pressure_row0, pressure[0][y][x_0]);
    ROW(pressure_row1, pressure[0][y - 1][x_0]);
    ROW(state_row2, state[0][y + 1][x_0]);
    ROW(pressure_row2, pressure[0][y + 1][x_0]);
    ROW(twice_row0, twice[0][y][x_0]);
    ROW(twice_row1, twice[0][y - 1][x_0]);
    ROW(twice_row2, twice[0][y + 1][x_0]);
    ROW(wind_row0, wind[0][y][x_0]);
    ROW(once_row0, once[0][y][x_0]);
    ROW(base0_row0, base0[0][y][x_0]);
    ROW(result_row0, result[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real state_1 = state_row0[x];
      real state_2 = state_row1[x - 1];
      real pressure_1 = pressure_row0[x - 1];
      real pressure_2 = pressure_row1[x];
      real flow_1 = -pressure_1 + pressure_2;
      real state_3 = state_row2[x - 1];
      real pressure_3 = pressure_row2[x];
      real flow_2 = -pressure_1 + pressure_3;
      real state_4 = state_row1[x + 1];
      real pressure_4 = pressure_row0[x + 1];
      real flow_3 = pressure_2 - pressure_4;
      real state_5 = state_row2[x + 1];
      real flow_4 = pressure_3 - pressure_4;
      real corners_1 = flow_4*state_5;
      real corners_2 = corners_1 - flow_3*state_4;
      real corners_3 = corners_2 - flow_2*state_3;
      real corners_4 = corners_3 + flow_1*state_2;
      real state_6 = state_row1[x];
      real span_1 = -pressure_1 + pressure_4;
      real pressure_5 = pressure_row1[x - 1];
      real pressure_6 = pressure_row1[x + 1];
      real span_2 = -pressure_5 + pressure_6;
      real flow_5 = span_1 + span_2;
      real state_7 = state_row0[x - 1];
      real span_3 = -pressure_2 + pressure_3;
      real pressure_7 = pressure_row2[x - 1];
      real span_4 = -pressure_5 + pressure_7;
      real flow_6 = span_3 + span_4;
      real state_8 = state_row2[x];
      real pressure_8 = pressure_row2[x + 1];
      real span_5 = -pressure_7 + pressure_8;
      real flow_7 = span_1 + span_5;
      real state_9 = state_row0[x + 1];
      real span_6 = -pressure_6 + pressure_8;
      real flow_8 = span_3 + span_6;
      real sides_1 = flow_8*state_9;
      real sides_2 = -flow_7*state_8 + sides_1;
      real sides_3 = -flow_6*state_7 + sides_2;
      real sides_4 = flow_5*state_6 + sides_3;
      real jacobian_1 = corners_4 + sides_4;
      real twice_1 = twice_row0[x - 1];
      real twice_2 = twice_row0[x];
      real forward_1 = -twice_1 + twice_2;
      real twice_3 = twice_row0[x + 1];
      real forward_2 = -twice_2 + twice_3;
      real net_1 = -forward_1 + forward_2;
      real twice_4 = twice_row1[x];
      real forward_3 = twice_2 - twice_4;
      real twice_5 = twice_row2[x];
      real forward_4 = -twice_2 + twice_5;
      real net_2 = -forward_3 + forward_4;
      real outflow_1 = net_1*per_square_1 + net_2*per_square_2;
      real wind_1 = wind_row0[x];
      real once_1 = once_row0[x];
      real forcing_1 = -drag*once_1 + wind_1*windy;
      real tendency_1 = factor_1*jacobian_1 + forcing_1 - outflow_1*viscous_1;
      real change_1 = dt*tendency_1;
      real stepped_1 = change_1 + state_1;
      real base0_1 = base0_row0[x];
      real gap_1 = base0_1 - stepped_1;
      real new_1 = gap_1*weight0 + stepped_1;
      result_row0[x] = new_1;
    }
  }
}
