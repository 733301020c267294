/* One layer's Euler step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_update0(CONTROL, __global real *once, __global real *pressure, __global real *result, __global real *state, __global real *twice, __global real *wind)
#endif
{
  ENTER;
  FIELD(once, 0);
  FIELD(pressure, 1);
  FIELD(result, 2);
  FIELD(state, 3);
  FIELD(twice, 4);
  FIELD(wind, 5);
  const real drag = reals[SLOT(6, 0)];
  const real dt = reals[SLOT(6, 1)];
  const real hyperviscosity = reals[SLOT(6, 2)];
  const real per_dx = reals[SLOT(6, 3)];
  const real per_dy = reals[SLOT(6, 4)];
  const real per_f0 = reals[SLOT(6, 5)];
  const real windy = reals[SLOT(6, 6)];
  EACH_ROW
  {
    realv per_area_1 = per_dx*per_dy;
    realv factor_1 = REAL(0.08333333333333333)*per_area_1*per_f0;
    realv per_square_1 = (per_dx*per_dx);
    realv per_square_2 = (per_dy*per_dy);
    realv viscous_1 = hyperviscosity*per_f0;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv state_2 = LOAD(state, 0, y - 1, x - 1);
      realv pressure_1 = LOAD(pressure, 0, y, x - 1);
      realv pressure_2 = LOAD(pressure, 0, y - 1, x);
      realv flow_1 = -pressure_1 + pressure_2;
      realv state_3 = LOAD(state, 0, y + 1, x - 1);
      realv pressure_3 = LOAD(pressure, 0, y + 1, x);
      realv flow_2 = -pressure_1 + pressure_3;
      realv state_4 = LOAD(state, 0, y - 1, x + 1);
      realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      realv flow_3 = pressure_2 - pressure_4;
      realv state_5 = LOAD(state, 0, y + 1, x + 1);
      realv flow_4 = pressure_3 - pressure_4;
      realv corners_1 = flow_4*state_5;
      realv corners_2 = corners_1 - flow_3*state_4;
      realv corners_3 = corners_2 - flow_2*state_3;
      realv corners_4 = corners_3 + flow_1*state_2;
      realv state_6 = LOAD(state, 0, y - 1, x);
      realv span_1 = -pressure_1 + pressure_4;
      realv pressure_5 = LOAD(pressure, 0, y - 1, x - 1);
      realv pressure_6 = LOAD(pressure, 0, y - 1, x + 1);
      realv span_2 = -pressure_5 + pressure_6;
      realv flow_5 = span_1 + span_2;
      realv state_7 = LOAD(state, 0, y, x - 1);
      realv span_3 = -pressure_2 + pressure_3;
      realv pressure_7 = LOAD(pressure, 0, y + 1, x - 1);
      realv span_4 = -pressure_5 + pressure_7;
      realv flow_6 = span_3 + span_4;
      realv state_8 = LOAD(state, 0, y + 1, x);
      realv pressure_8 = LOAD(pressure, 0, y + 1, x + 1);
      realv span_5 = -pressure_7 + pressure_8;
      realv flow_7 = span_1 + span_5;
      realv state_9 = LOAD(state, 0, y, x + 1);
      realv span_6 = -pressure_6 + pressure_8;
      realv flow_8 = span_3 + span_6;
      realv sides_1 = flow_8*state_9;
      realv sides_2 = -flow_7*state_8 + sides_1;
      realv sides_3 = -flow_6*state_7 + sides_2;
      realv sides_4 = flow_5*state_6 + sides_3;
      realv jacobian_1 = corners_4 + sides_4;
      realv twice_1 = LOAD(twice, 0, y, x - 1);
      realv twice_2 = LOAD(twice, 0, y, x);
      realv forward_1 = -twice_1 + twice_2;
      realv twice_3 = LOAD(twice, 0, y, x + 1);
      realv forward_2 = -twice_2 + twice_3;
      realv net_1 = -forward_1 + forward_2;
      realv twice_4 = LOAD(twice, 0, y - 1, x);
      realv forward_3 = twice_2 - twice_4;
      realv twice_5 = LOAD(twice, 0, y + 1, x);
      realv forward_4 = -twice_2 + twice_5;
      realv net_2 = -forward_3 + forward_4;
      realv outflow_1 = net_1*per_square_1 + net_2*per_square_2;
      realv wind_1 = LOAD(wind, 0, y, x);
      realv once_1 = LOAD(once, 0, y, x);
      realv forcing_1 = -drag*once_1 + wind_1*windy;
      realv tendency_1 = factor_1*jacobian_1 + forcing_1 - outflow_1*viscous_1;
      realv change_1 = dt*tendency_1;
      realv stepped_1 = change_1 + state_1;
      STORE(result, 0, y, x, stepped_1);
    }
  }
}
