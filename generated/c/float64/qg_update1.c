/* One layer's Euler step.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_update1)
{
  FIELD(double, base0, 0);
  FIELD(double, loads, 1);
  FIELD(double, once, 2);
  FIELD(double, pressure, 3);
  FIELD(double, result, 4);
  FIELD(double, state, 5);
  FIELD(double, twice, 6);
  FIELD(double, wind, 7);
  const double drag = reals[slot[0]];
  const double dt = reals[slot[1]];
  const double dx = reals[slot[2]];
  const double dy = reals[slot[3]];
  const int first_load = ints[slot[4]];
  const double hyperviscosity = reals[slot[5]];
  const double per_dx = reals[slot[6]];
  const double per_dy = reals[slot[7]];
  const double per_f0 = reals[slot[8]];
  const double weight0 = reals[slot[9]];
  const double windy = reals[slot[10]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double aspect_1 = dx*per_dy;
    double aspect_2 = dy*per_dx;
    double per_area_1 = per_dx*per_dy;
    double viscous_1 = hyperviscosity*per_f0;
    double factor_1 = 0.08333333333333333*per_f0;
    double reduced0 = 0;
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double state_1 = state[0][y][x];
      double wind_1 = wind[0][y][x];
      double once_1 = once[0][y][x];
      double twice_1 = twice[0][y][x];
      double twice_2 = twice[0][y + 1][x];
      double forward_1 = -twice_1 + twice_2;
      double twice_3 = twice[0][y - 1][x];
      double forward_2 = twice_1 - twice_3;
      double net_1 = aspect_1*forward_1 - aspect_1*forward_2;
      double twice_4 = twice[0][y][x + 1];
      double forward_3 = -twice_1 + twice_4;
      double twice_5 = twice[0][y][x - 1];
      double forward_4 = twice_1 - twice_5;
      double net_2 = aspect_2*forward_3 - aspect_2*forward_4;
      double outflow_1 = net_1 + net_2;
      double laplacian_1 = outflow_1*per_area_1;
      double pressure_1 = pressure[0][y][x + 1];
      double state_2 = state[0][y - 1][x + 1];
      double state_3 = state[0][y + 1][x + 1];
      double span_1 = -state_2 + state_3;
      double pressure_2 = pressure[0][y][x - 1];
      double state_4 = state[0][y - 1][x - 1];
      double state_5 = state[0][y + 1][x - 1];
      double span_2 = -state_4 + state_5;
      double span_3 = pressure_1*span_1 - pressure_2*span_2;
      double state_6 = state[0][y + 1][x];
      double pressure_3 = pressure[0][y + 1][x - 1];
      double pressure_4 = pressure[0][y + 1][x + 1];
      double span_4 = -pressure_3 + pressure_4;
      double state_7 = state[0][y - 1][x];
      double pressure_5 = pressure[0][y - 1][x - 1];
      double pressure_6 = pressure[0][y - 1][x + 1];
      double span_5 = -pressure_5 + pressure_6;
      double span_6 = span_4*state_6 - span_5*state_7;
      double pressure_7 = pressure[0][y - 1][x];
      double pressure_8 = pressure[0][y + 1][x];
      double span_7 = -pressure_7 + pressure_8;
      double state_8 = state[0][y][x - 1];
      double state_9 = state[0][y][x + 1];
      double span_8 = -state_8 + state_9;
      double span_9 = pressure_1 - pressure_2;
      double span_10 = state_6 - state_7;
      double span_11 = state_3 - state_5;
      double span_12 = state_2 - state_4;
      double span_13 = -pressure_7*span_12 + pressure_8*span_11;
      double span_14 = pressure_4 - pressure_6;
      double span_15 = pressure_3 - pressure_5;
      double span_16 = span_14*state_9 - span_15*state_8;
      double jacobian_1 = -span_10*span_9 + span_13 + span_16 - span_3 - span_6 + span_7*span_8;
      double tendency_1 = -drag*once_1 + factor_1*jacobian_1*per_area_1 - laplacian_1*viscous_1 + wind_1*windy;
      double change_1 = dt*tendency_1;
      double stepped_1 = change_1 + state_1;
      double base0_1 = base0[0][y][x];
      double gap_1 = base0_1 - stepped_1;
      double new_1 = gap_1*weight0 + stepped_1;
      double broken_1 = broken(stepped_1);
      double new_2 = 2.0*broken_1;
      result[0][y][x] = new_1;
      reduced0 = larger(reduced0, new_2);
    }
    loads[0][0][first_load + y] = reduced0;
  }
}
