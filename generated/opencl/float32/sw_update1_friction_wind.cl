/* Flux divergence, sources and the Runge-Kutta combination.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_update1_friction_wind(CONTROL, __global real *base0, __global real *cell_values, __global real *courant, __global real *faces_x, __global real *faces_y, __global real *manning, __global real *result, __global real *state, __global real *stress_x, __global real *stress_y)
#endif
{
  ENTER;
  FIELD(base0, 0);
  FIELD(cell_values, 1);
  FIELD(courant, 2);
  FIELD(faces_x, 3);
  FIELD(faces_y, 4);
  FIELD(manning, 5);
  FIELD(result, 6);
  FIELD(state, 7);
  FIELD(stress_x, 8);
  FIELD(stress_y, 9);
  const real coriolis = reals[SLOT(10, 0)];
  const real dry_depth = reals[SLOT(10, 1)];
  const real dt = reals[SLOT(10, 2)];
  const int first_courant = ints[SLOT(10, 3)];
  const real gravity = reals[SLOT(10, 4)];
  const real per_dx = reals[SLOT(10, 5)];
  const real per_dy = reals[SLOT(10, 6)];
  const real weight0 = reals[SLOT(10, 7)];
  SHARE_ROW;
  EACH_ROW
  {
    realv factor_1 = REAL(0.5)*dt*per_dx;
    realv factor_2 = REAL(0.5)*dt*per_dy;
    realv per_dry_1 = REAL(1.0)/dry_depth;
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv faces_x_1 = LOAD(faces_x, 1, y, x);
      realv faces_x_2 = LOAD(faces_x, 1, y, x + 1);
      realv net_1 = -faces_x_1 + faces_x_2;
      realv faces_y_1 = LOAD(faces_y, 1, y, x);
      realv faces_y_2 = LOAD(faces_y, 1, y + 1, x);
      realv net_2 = -faces_y_1 + faces_y_2;
      realv f_1 = factor_1*net_1 + factor_2*net_2;
      realv state_2 = LOAD(state, 3, y, x);
      realv change_1 = -f_1 + state_2;
      realv base0_1 = LOAD(base0, 3, y, x);
      realv base0_2 = LOAD(base0, 0, y, x);
      realv apart_1 = base0_2 - state_1;
      realv offset_1 = apart_1 + base0_1;
      realv gap_1 = -change_1 + offset_1;
      realv blended_1 = change_1 + gap_1*weight0;
      realv rounded_1 = blended_1 + state_1;
      realv stepped_1 = change_1 + state_1;
      realv depth_1 = larger(stepped_1, dry_depth);
      realv half_1 = REAL(0.5)*depth_1;
      realv faces_x_3 = LOAD(faces_x, 3, y, x);
      realv faces_x_4 = LOAD(faces_x, 3, y, x + 1);
      realv net_3 = -faces_x_3 + faces_x_4;
      realv faces_y_3 = LOAD(faces_y, 4, y, x);
      realv faces_y_4 = LOAD(faces_y, 3, y + 1, x);
      realv net_4 = -faces_y_3 + faces_y_4;
      realv felt_1 = smaller(REAL(1.0), REAL(20.0)*state_1);
      realv stress_y_1 = LOAD(stress_y, 0, y, x);
      realv state_3 = LOAD(state, 1, y, x);
      realv cell_values_1 = LOAD(cell_values, 2, y, x);
      realv cell_values_2 = LOAD(cell_values, 3, y, x);
      realv cell_values_3 = LOAD(cell_values, 0, y, x);
      realv bed_1 = cell_values_3 - state_1;
      realv state_4 = LOAD(state, 0, y + 1, x);
      realv cell_values_4 = LOAD(cell_values, 0, y + 1, x);
      realv bed_2 = cell_values_4 - state_4;
      realv over_1 = -larger(bed_1, bed_2) + larger(cell_values_4, cell_values_3);
      realv state_5 = LOAD(state, 0, y - 1, x);
      realv cell_values_5 = LOAD(cell_values, 0, y - 1, x);
      realv bed_3 = cell_values_5 - state_5;
      realv over_2 = -larger(bed_1, bed_3) + larger(cell_values_5, cell_values_3);
      realv stopped_1 = larger(REAL(0.0), -REAL(2.0)*larger(over_1, over_2) + state_1);
      realv reaction_1 = cell_values_1*cell_values_2*stopped_1;
      realv f_2 = -dt*(-coriolis*state_3 + (felt_1*felt_1)*stress_y_1 - per_dy*reaction_1) + factor_1*net_3 + factor_2*net_4;
      realv state_6 = LOAD(state, 2, y, x);
      realv stepped_2 = -f_2 + state_6;
      realv faces_x_5 = LOAD(faces_x, 4, y, x);
      realv faces_x_6 = LOAD(faces_x, 2, y, x + 1);
      realv net_5 = -faces_x_5 + faces_x_6;
      realv faces_y_5 = LOAD(faces_y, 2, y, x);
      realv faces_y_6 = LOAD(faces_y, 2, y + 1, x);
      realv net_6 = -faces_y_5 + faces_y_6;
      realv stress_x_1 = LOAD(stress_x, 0, y, x);
      realv cell_values_6 = LOAD(cell_values, 1, y, x);
      realv state_7 = LOAD(state, 0, y, x - 1);
      realv cell_values_7 = LOAD(cell_values, 0, y, x - 1);
      realv bed_4 = cell_values_7 - state_7;
      realv over_3 = -larger(bed_4, bed_1) + larger(cell_values_7, cell_values_3);
      realv state_8 = LOAD(state, 0, y, x + 1);
      realv cell_values_8 = LOAD(cell_values, 0, y, x + 1);
      realv bed_5 = cell_values_8 - state_8;
      realv over_4 = -larger(bed_1, bed_5) + larger(cell_values_8, cell_values_3);
      realv stopped_2 = larger(REAL(0.0), -REAL(2.0)*larger(over_3, over_4) + state_1);
      realv reaction_2 = cell_values_2*cell_values_6*stopped_2;
      realv f_3 = -dt*(coriolis*state_6 + (felt_1*felt_1)*stress_x_1 - per_dx*reaction_2) + factor_1*net_5 + factor_2*net_6;
      realv stepped_3 = -f_3 + state_3;
      realv manning_1 = LOAD(manning, 0, y, x);
      realv inverse_cbrt_1 = inverse_cbrt(depth_1);
      realv drag_1 = dt*gravity*inverse_cbrt_1*(manning_1*manning_1);
      realv dragged_1 = half_1 + sqrt(drag_1*sqrt((stepped_2*stepped_2) + (stepped_3*stepped_3)) + (half_1*half_1));
      realv kept_1 = smaller(REAL(1.0), larger(REAL(0.0), -REAL(1.0) + per_dry_1*stepped_1));
      realv scaled_1 = depth_1*kept_1;
      realv slowed_1 = scaled_1/larger(dragged_1, factor_1*magnitude(stepped_3) + factor_2*magnitude(stepped_2));
      realv hu_1 = slowed_1*stepped_3;
      realv base0_3 = LOAD(base0, 1, y, x);
      realv gap_2 = base0_3 - hu_1;
      realv new_1 = gap_2*weight0 + hu_1;
      realv hv_1 = slowed_1*stepped_2;
      realv base0_4 = LOAD(base0, 2, y, x);
      realv gap_3 = base0_4 - hv_1;
      realv new_2 = gap_3*weight0 + hv_1;
      realv taken_1 = rounded_1 - state_1;
      realv new_3 = blended_1 - taken_1;
      realv faces_x_7 = LOAD(faces_x, 0, y, x);
      realv faces_x_8 = LOAD(faces_x, 0, y, x + 1);
      realv both_1 = faces_x_7 + faces_x_8;
      realv faces_y_7 = LOAD(faces_y, 0, y, x);
      realv faces_y_8 = LOAD(faces_y, 0, y + 1, x);
      realv both_2 = faces_y_7 + faces_y_8;
      realv courant_number_1 = both_1*factor_1 + both_2*factor_2;
      realv broken_1 = broken(courant_number_1 + hu_1 + hv_1 + stepped_1);
      realv chosen_1 = choose(broken_1 > REAL(0.0) || stepped_1 < REAL(0.0), REAL(2.0), courant_number_1);
      STORE(result, 0, y, x, rounded_1);
      STORE(result, 1, y, x, new_1);
      STORE(result, 2, y, x, new_2);
      STORE(result, 3, y, x, new_3);
      ADD_MAX(reduced0, chosen_1);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
