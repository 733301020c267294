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
    const realv per_area_1 = per_dx*per_dy;
    const realv factor_1 = REAL(0.08333333333333333)*per_area_1*per_f0;
    const realv per_square_1 = (per_dx*per_dx);
    const realv per_square_2 = (per_dy*per_dy);
    const realv viscous_1 = hyperviscosity*per_f0;
    ALONG_ROW
    {
      const realv state_1 = LOAD(state, 0, y, x);
      const realv displacement_1 = LOAD(displacement, 0, y, x);
      const realv displacement_2 = LOAD(displacement, 0, y, x + 1);
      const realv face_1 = displacement_1 + displacement_2;
      const realv state_2 = LOAD(state, 0, y, x + 1);
      const realv forward_1 = -state_1 + state_2;
      const realv carried_1 = face_1*forward_1;
      const realv displacement_3 = LOAD(displacement, 0, y, x - 1);
      const realv face_2 = displacement_1 + displacement_3;
      const realv state_3 = LOAD(state, 0, y, x - 1);
      const realv forward_2 = state_1 - state_3;
      const realv carried_2 = face_2*forward_2;
      const realv displacement_4 = LOAD(displacement, 1, y, x);
      const realv displacement_5 = LOAD(displacement, 1, y + 1, x);
      const realv face_3 = displacement_4 + displacement_5;
      const realv state_4 = LOAD(state, 0, y + 1, x);
      const realv forward_3 = -state_1 + state_4;
      const realv carried_3 = face_3*forward_3;
      const realv displacement_6 = LOAD(displacement, 1, y - 1, x);
      const realv face_4 = displacement_4 + displacement_6;
      const realv state_5 = LOAD(state, 0, y - 1, x);
      const realv forward_4 = state_1 - state_5;
      const realv carried_4 = face_4*forward_4;
      const realv advection_1 = carried_1 + carried_2 + carried_3 + carried_4;
      const realv state_6 = LOAD(state, 0, y - 1, x - 1);
      const realv pressure_1 = LOAD(pressure, 0, y, x - 1);
      const realv pressure_2 = LOAD(pressure, 0, y - 1, x);
      const realv flow_1 = -pressure_1 + pressure_2;
      const realv state_7 = LOAD(state, 0, y + 1, x - 1);
      const realv pressure_3 = LOAD(pressure, 0, y + 1, x);
      const realv flow_2 = -pressure_1 + pressure_3;
      const realv state_8 = LOAD(state, 0, y - 1, x + 1);
      const realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      const realv flow_3 = pressure_2 - pressure_4;
      const realv state_9 = LOAD(state, 0, y + 1, x + 1);
      const realv flow_4 = pressure_3 - pressure_4;
      const realv corners_1 = flow_4*state_9;
      const realv corners_2 = corners_1 - flow_3*state_8;
      const realv corners_3 = corners_2 - flow_2*state_7;
      const realv corners_4 = corners_3 + flow_1*state_6;
      const realv span_1 = -pressure_1 + pressure_4;
      const realv pressure_5 = LOAD(pressure, 0, y - 1, x - 1);
      const realv pressure_6 = LOAD(pressure, 0, y - 1, x + 1);
      const realv span_2 = -pressure_5 + pressure_6;
      const realv flow_5 = span_1 + span_2;
      const realv span_3 = -pressure_2 + pressure_3;
      const realv pressure_7 = LOAD(pressure, 0, y + 1, x - 1);
      const realv span_4 = -pressure_5 + pressure_7;
      const realv flow_6 = span_3 + span_4;
      const realv pressure_8 = LOAD(pressure, 0, y + 1, x + 1);
      const realv span_5 = -pressure_7 + pressure_8;
      const realv flow_7 = span_1 + span_5;
      const realv span_6 = -pressure_6 + pressure_8;
      const realv flow_8 = span_3 + span_6;
      const realv sides_1 = flow_8*state_2;
      const realv sides_2 = -flow_7*state_4 + sides_1;
      const realv sides_3 = -flow_6*state_3 + sides_2;
      const realv sides_4 = flow_5*state_5 + sides_3;
      const realv jacobian_1 = corners_4 + sides_4;
      const realv twice_1 = LOAD(twice, 0, y, x - 1);
      const realv twice_2 = LOAD(twice, 0, y, x);
      const realv forward_5 = -twice_1 + twice_2;
      const realv twice_3 = LOAD(twice, 0, y, x + 1);
      const realv forward_6 = -twice_2 + twice_3;
      const realv net_1 = -forward_5 + forward_6;
      const realv twice_4 = LOAD(twice, 0, y - 1, x);
      const realv forward_7 = twice_2 - twice_4;
      const realv twice_5 = LOAD(twice, 0, y + 1, x);
      const realv forward_8 = -twice_2 + twice_5;
      const realv net_2 = -forward_7 + forward_8;
      const realv outflow_1 = net_1*per_square_1 + net_2*per_square_2;
      const realv wind_1 = LOAD(wind, 0, y, x);
      const realv once_1 = LOAD(once, 0, y, x);
      const realv forcing_1 = -drag*once_1 + wind_1*windy;
      const realv tendency_1 = factor_1*jacobian_1 + forcing_1 - outflow_1*viscous_1;
      const realv change_1 = -REAL(0.25)*advection_1 + dt*tendency_1;
      const realv stepped_1 = change_1 + state_1;
      const realv base0_1 = LOAD(base0, 0, y, x);
      const realv gap_1 = base0_1 - stepped_1;
      const realv new_1 = gap_1*weight0 + stepped_1;
      STORE(result, 0, y, x, new_1);
    }
  }
}
