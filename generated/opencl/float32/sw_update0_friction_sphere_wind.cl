/* Flux divergence, sources and the Runge-Kutta combination.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_update0_friction_sphere_wind(CONTROL, __global real *cell_values, __global real *courant, __global real *faces_x, __global real *faces_y, __global real *latitudes, __global real *manning, __global real *result, __global real *state, __global real *stress_x, __global real *stress_y)
#endif
{
  ENTER;
  FIELD(cell_values, 0);
  FIELD(courant, 1);
  FIELD(faces_x, 2);
  FIELD(faces_y, 3);
  FIELD(latitudes, 4);
  FIELD(manning, 5);
  FIELD(result, 6);
  FIELD(state, 7);
  FIELD(stress_x, 8);
  FIELD(stress_y, 9);
  const real dry_depth = reals[SLOT(10, 0)];
  const real dt = reals[SLOT(10, 1)];
  const int first_courant = ints[SLOT(10, 2)];
  const real gravity = reals[SLOT(10, 3)];
  const real per_dy = reals[SLOT(10, 4)];
  SHARE_ROW;
  EACH_ROW
  {
    realv factor_1 = REAL(0.5)*dt*per_dy;
    realv latitudes_1 = AT(latitudes, 2, y, 0);
    realv latitudes_2 = AT(latitudes, 1, y, 0);
    realv latitudes_3 = AT(latitudes, 0, y, 0);
    realv factor_2 = REAL(0.5)*dt*latitudes_3;
    realv latitudes_4 = AT(latitudes, 4, y, 0);
    realv latitudes_5 = AT(latitudes, 3, y, 0);
    realv per_dry_1 = REAL(1.0)/dry_depth;
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv state_1 = LOAD(state, 0, y, x);
      realv faces_y_1 = LOAD(faces_y, 1, y + 1, x);
      realv faces_y_2 = LOAD(faces_y, 1, y, x);
      realv net_1 = faces_y_1*latitudes_1 - faces_y_2*latitudes_2;
      realv faces_x_1 = LOAD(faces_x, 1, y, x);
      realv faces_x_2 = LOAD(faces_x, 1, y, x + 1);
      realv net_2 = -faces_x_1 + faces_x_2;
      realv f_1 = factor_1*net_1 + factor_2*net_2;
      realv state_2 = LOAD(state, 3, y, x);
      realv change_1 = -f_1 + state_2;
      realv rounded_1 = change_1 + state_1;
      realv stepped_1 = change_1 + state_1;
      realv depth_1 = larger(stepped_1, dry_depth);
      realv half_1 = REAL(0.5)*depth_1;
      realv faces_y_3 = LOAD(faces_y, 2, y + 1, x);
      realv faces_y_4 = LOAD(faces_y, 2, y, x);
      realv net_3 = faces_y_3*latitudes_1 - faces_y_4*latitudes_2;
      realv faces_x_3 = LOAD(faces_x, 4, y, x);
      realv faces_x_4 = LOAD(faces_x, 2, y, x + 1);
      realv net_4 = -faces_x_3 + faces_x_4;
      realv felt_1 = smaller(REAL(1.0), REAL(20.0)*state_1);
      realv stress_x_1 = LOAD(stress_x, 0, y, x);
      realv state_3 = LOAD(state, 2, y, x);
      realv state_4 = LOAD(state, 1, y, x);
      realv per_depth_1 = REAL(1.0)/larger(state_1, dry_depth);
      realv u_1 = per_depth_1*state_4;
      realv turning_1 = latitudes_4*u_1 + latitudes_5;
      realv cell_values_1 = LOAD(cell_values, 1, y, x);
      realv cell_values_2 = LOAD(cell_values, 3, y, x);
      realv state_5 = LOAD(state, 0, y, x - 1);
      realv cell_values_3 = LOAD(cell_values, 0, y, x - 1);
      realv bed_1 = cell_values_3 - state_5;
      realv cell_values_4 = LOAD(cell_values, 0, y, x);
      realv bed_2 = cell_values_4 - state_1;
      realv over_1 = -larger(bed_1, bed_2) + larger(cell_values_3, cell_values_4);
      realv state_6 = LOAD(state, 0, y, x + 1);
      realv cell_values_5 = LOAD(cell_values, 0, y, x + 1);
      realv bed_3 = cell_values_5 - state_6;
      realv over_2 = -larger(bed_2, bed_3) + larger(cell_values_5, cell_values_4);
      realv stopped_1 = larger(REAL(0.0), -REAL(2.0)*larger(over_1, over_2) + state_1);
      realv reaction_1 = cell_values_1*cell_values_2*stopped_1;
      realv f_2 = -dt*((felt_1*felt_1)*stress_x_1 - latitudes_3*reaction_1 + state_3*turning_1) + factor_1*net_3 + factor_2*net_4;
      realv stepped_2 = -f_2 + state_4;
      realv faces_y_5 = LOAD(faces_y, 3, y + 1, x);
      realv faces_y_6 = LOAD(faces_y, 4, y, x);
      realv net_5 = faces_y_5*latitudes_1 - faces_y_6*latitudes_2;
      realv faces_x_5 = LOAD(faces_x, 3, y, x);
      realv faces_x_6 = LOAD(faces_x, 3, y, x + 1);
      realv net_6 = -faces_x_5 + faces_x_6;
      realv stress_y_1 = LOAD(stress_y, 0, y, x);
      realv cell_values_6 = LOAD(cell_values, 2, y, x);
      realv state_7 = LOAD(state, 0, y + 1, x);
      realv cell_values_7 = LOAD(cell_values, 0, y + 1, x);
      realv bed_4 = cell_values_7 - state_7;
      realv over_3 = -larger(bed_2, bed_4) + larger(cell_values_7, cell_values_4);
      realv state_8 = LOAD(state, 0, y - 1, x);
      realv cell_values_8 = LOAD(cell_values, 0, y - 1, x);
      realv bed_5 = cell_values_8 - state_8;
      realv over_4 = -larger(bed_2, bed_5) + larger(cell_values_8, cell_values_4);
      realv stopped_2 = larger(REAL(0.0), -REAL(2.0)*larger(over_3, over_4) + state_1);
      realv reaction_2 = cell_values_2*cell_values_6*stopped_2;
      realv f_3 = -dt*((felt_1*felt_1)*stress_y_1 - per_dy*reaction_2 - state_4*turning_1) + factor_1*net_5 + factor_2*net_6;
      realv stepped_3 = -f_3 + state_3;
      realv manning_1 = LOAD(manning, 0, y, x);
      realv inverse_cbrt_1 = inverse_cbrt(depth_1);
      realv drag_1 = dt*gravity*inverse_cbrt_1*(manning_1*manning_1);
      realv dragged_1 = half_1 + sqrt(drag_1*sqrt((stepped_2*stepped_2) + (stepped_3*stepped_3)) + (half_1*half_1));
      realv kept_1 = smaller(REAL(1.0), larger(REAL(0.0), -REAL(1.0) + per_dry_1*stepped_1));
      realv scaled_1 = depth_1*kept_1;
      realv slowed_1 = scaled_1/larger(dragged_1, factor_1*magnitude(stepped_3) + factor_2*magnitude(stepped_2));
      realv hu_1 = slowed_1*stepped_2;
      realv hv_1 = slowed_1*stepped_3;
      realv taken_1 = rounded_1 - state_1;
      realv new_1 = change_1 - taken_1;
      realv faces_x_7 = LOAD(faces_x, 0, y, x);
      realv faces_x_8 = LOAD(faces_x, 0, y, x + 1);
      realv both_1 = faces_x_7 + faces_x_8;
      realv faces_y_7 = LOAD(faces_y, 0, y, x);
      realv faces_y_8 = LOAD(faces_y, 0, y + 1, x);
      realv both_2 = faces_y_7 + faces_y_8;
      realv courant_number_1 = both_1*factor_2 + both_2*factor_1;
      realv broken_1 = broken(courant_number_1 + hu_1 + hv_1 + stepped_1);
      realv chosen_1 = choose(broken_1 > REAL(0.0) || stepped_1 < REAL(0.0), REAL(2.0), courant_number_1);
      STORE(result, 0, y, x, rounded_1);
      STORE(result, 1, y, x, hu_1);
      STORE(result, 2, y, x, hv_1);
      STORE(result, 3, y, x, new_1);
      ADD_MAX(reduced0, chosen_1);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
