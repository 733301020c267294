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
    const realv per_area_1 = per_dx*per_dy;
    const realv factor_1 = REAL(0.08333333333333333)*per_area_1*per_f0;
    const realv per_square_1 = (per_dx*per_dx);
    const realv per_square_2 = (per_dy*per_dy);
    const realv viscous_1 = hyperviscosity*per_f0;
    ALONG_ROW
    {
      const realv state_1 = LOAD(state, 0, y, x);
      const realv state_2 = LOAD(state, 0, y - 1, x - 1);
      const realv pressure_1 = LOAD(pressure, 0, y, x - 1);
      const realv pressure_2 = LOAD(pressure, 0, y - 1, x);
      const realv flow_1 = -pressure_1 + pressure_2;
      const realv state_3 = LOAD(state, 0, y + 1, x - 1);
      const realv pressure_3 = LOAD(pressure, 0, y + 1, x);
      const realv flow_2 = -pressure_1 + pressure_3;
      const realv state_4 = LOAD(state, 0, y - 1, x + 1);
      const realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      const realv flow_3 = pressure_2 - pressure_4;
      const realv state_5 = LOAD(state, 0, y + 1, x + 1);
      const realv flow_4 = pressure_3 - pressure_4;
      const realv corners_1 = flow_4*state_5;
      const realv corners_2 = corners_1 - flow_3*state_4;
      const realv corners_3 = corners_2 - flow_2*state_3;
      const realv corners_4 = corners_3 + flow_1*state_2;
      const realv state_6 = LOAD(state, 0, y - 1, x);
      const realv span_1 = -pressure_1 + pressure_4;
      const realv pressure_5 = LOAD(pressure, 0, y - 1, x - 1);
      const realv pressure_6 = LOAD(pressure, 0, y - 1, x + 1);
      const realv span_2 = -pressure_5 + pressure_6;
      const realv flow_5 = span_1 + span_2;
      const realv state_7 = LOAD(state, 0, y, x - 1);
      const realv span_3 = -pressure_2 + pressure_3;
      const realv pressure_7 = LOAD(pressure, 0, y + 1, x - 1);
      const realv span_4 = -pressure_5 + pressure_7;
      const realv flow_6 = span_3 + span_4;
      const realv state_8 = LOAD(state, 0, y + 1, x);
      const realv pressure_8 = LOAD(pressure, 0, y + 1, x + 1);
      const realv span_5 = -pressure_7 + pressure_8;
      const realv flow_7 = span_1 + span_5;
      const realv state_9 = LOAD(state, 0, y, x + 1);
      const realv span_6 = -pressure_6 + pressure_8;
      const realv flow_8 = span_3 + span_6;
      const realv sides_1 = flow_8*state_9;
      const realv sides_2 = -flow_7*state_8 + sides_1;
      const realv sides_3 = -flow_6*state_7 + sides_2;
      const realv sides_4 = flow_5*state_6 + sides_3;
      const realv jacobian_1 = corners_4 + sides_4;
      const realv twice_1 = LOAD(twice, 0, y, x - 1);
      const realv twice_2 = LOAD(twice, 0, y, x);
      const realv forward_1 = -twice_1 + twice_2;
      const realv twice_3 = LOAD(twice, 0, y, x + 1);
      const realv forward_2 = -twice_2 + twice_3;
      const realv net_1 = -forward_1 + forward_2;
      const realv twice_4 = LOAD(twice, 0, y - 1, x);
      const realv forward_3 = twice_2 - twice_4;
      const realv twice_5 = LOAD(twice, 0, y + 1, x);
      const realv forward_4 = -twice_2 + twice_5;
      const realv net_2 = -forward_3 + forward_4;
      const realv outflow_1 = net_1*per_square_1 + net_2*per_square_2;
      const realv wind_1 = LOAD(wind, 0, y, x);
      const realv once_1 = LOAD(once, 0, y, x);
      const realv forcing_1 = -drag*once_1 + wind_1*windy;
      const realv tendency_1 = factor_1*jacobian_1 + forcing_1 - outflow_1*viscous_1;
      const realv change_1 = dt*tendency_1;
      const realv stepped_1 = change_1 + state_1;
      STORE(result, 0, y, x, stepped_1);
    }
  }
}
