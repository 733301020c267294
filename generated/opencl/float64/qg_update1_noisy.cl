/* One layer's Euler step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_update1_noisy(CONTROL, __global real *base0, __global real *displacement, __global real *once, __global real *pressure, __global real *result, __global real *state, __global real *twice, __global real *wind)
#endif
{
  ENTER;
  FIELD(base0, 0);
  FIELD(displacement, 1);
  FIELD(once, 2);
  FIELD(pressure, 3);
  FIELD(result, 4);
  FIELD(state, 5);
  FIELD(twice, 6);
  FIELD(wind, 7);
  const real drag = reals[SLOT(8, 0)];
  const real dt = reals[SLOT(8, 1)];
  const real hyperviscosity = reals[SLOT(8, 2)];
  const real per_dx = reals[SLOT(8, 3)];
  const real per_dy = reals[SLOT(8, 4)];
  const real per_f0 = reals[SLOT(8, 5)];
  const real weight0 = reals[SLOT(8, 6)];
  const real windy = reals[SLOT(8, 7)];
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
      realv displacement_1 = LOAD(displacement, 0, y, x);
      realv displacement_2 = LOAD(displacement, 0, y, x + 1);
      realv face_1 = displacement_1 + displacement_2;
      realv state_2 = LOAD(state, 0, y, x + 1);
      realv forward_1 = -state_1 + state_2;
      realv carried_1 = face_1*forward_1;
      realv displacement_3 = LOAD(displacement, 0, y, x - 1);
      realv face_2 = displacement_1 + displacement_3;
      realv state_3 = LOAD(state, 0, y, x - 1);
      realv forward_2 = state_1 - state_3;
      realv carried_2 = face_2*forward_2;
      realv displacement_4 = LOAD(displacement, 1, y, x);
      realv displacement_5 = LOAD(displacement, 1, y + 1, x);
      realv face_3 = displacement_4 + displacement_5;
      realv state_4 = LOAD(state, 0, y + 1, x);
      realv forward_3 = -state_1 + state_4;
      realv carried_3 = face_3*forward_3;
      realv displacement_6 = LOAD(displacement, 1, y - 1, x);
      realv face_4 = displacement_4 + displacement_6;
      realv state_5 = LOAD(state, 0, y - 1, x);
      realv forward_4 = state_1 - state_5;
      realv carried_4 = face_4*forward_4;
      realv advection_1 = carried_1 + carried_2 + carried_3 + carried_4;
      realv state_6 = LOAD(state, 0, y - 1, x - 1);
      realv pressure_1 = LOAD(pressure, 0, y, x - 1);
      realv pressure_2 = LOAD(pressure, 0, y - 1, x);
      realv flow_1 = -pressure_1 + pressure_2;
      realv state_7 = LOAD(state, 0, y + 1, x - 1);
      realv pressure_3 = LOAD(pressure, 0, y + 1, x);
      realv flow_2 = -pressure_1 + pressure_3;
      realv state_8 = LOAD(state, 0, y - 1, x + 1);
      realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      realv flow_3 = pressure_2 - pressure_4;
      realv state_9 = LOAD(state, 0, y + 1, x + 1);
      realv flow_4 = pressure_3 - pressure_4;
      realv corners_1 = flow_4*state_9;
      realv corners_2 = corners_1 - flow_3*state_8;
      realv corners_3 = corners_2 - flow_2*state_7;
      realv corners_4 = corners_3 + flow_1*state_6;
      realv span_1 = -pressure_1 + pressure_4;
      realv pressure_5 = LOAD(pressure, 0, y - 1, x - 1);
      realv pressure_6 = LOAD(pressure, 0, y - 1, x + 1);
      realv span_2 = -pressure_5 + pressure_6;
      realv flow_5 = span_1 + span_2;
      realv span_3 = -pressure_2 + pressure_3;
      realv pressure_7 = LOAD(pressure, 0, y + 1, x - 1);
      realv span_4 = -pressure_5 + pressure_7;
      realv flow_6 = span_3 + span_4;
      realv pressure_8 = LOAD(pressure, 0, y + 1, x + 1);
      realv span_5 = -pressure_7 + pressure_8;
      realv flow_7 = span_1 + span_5;
      realv span_6 = -pressure_6 + pressure_8;
      realv flow_8 = span_3 + span_6;
      realv sides_1 = flow_8*state_2;
      realv sides_2 = -flow_7*state_4 + sides_1;
      realv sides_3 = -flow_6*state_3 + sides_2;
      realv sides_4 = flow_5*state_5 + sides_3;
      realv jacobian_1 = corners_4 + sides_4;
      realv twice_1 = LOAD(twice, 0, y, x - 1);
      realv twice_2 = LOAD(twice, 0, y, x);
      realv forward_5 = -twice_1 + twice_2;
      realv twice_3 = LOAD(twice, 0, y, x + 1);
      realv forward_6 = -twice_2 + twice_3;
      realv net_1 = -forward_5 + forward_6;
      realv twice_4 = LOAD(twice, 0, y - 1, x);
      realv forward_7 = twice_2 - twice_4;
      realv twice_5 = LOAD(twice, 0, y + 1, x);
      realv forward_8 = -twice_2 + twice_5;
      realv net_2 = -forward_7 + forward_8;
      realv outflow_1 = net_1*per_square_1 + net_2*per_square_2;
      realv wind_1 = LOAD(wind, 0, y, x);
      realv once_1 = LOAD(once, 0, y, x);
      realv forcing_1 = -drag*once_1 + wind_1*windy;
      realv tendency_1 = factor_1*jacobian_1 + forcing_1 - outflow_1*viscous_1;
      realv change_1 = -REAL(0.25)*advection_1 + dt*tendency_1;
      realv stepped_1 = change_1 + state_1;
      realv base0_1 = LOAD(base0, 0, y, x);
      realv gap_1 = base0_1 - stepped_1;
      realv new_1 = gap_1*weight0 + stepped_1;
      STORE(result, 0, y, x, new_1);
    }
  }
}
