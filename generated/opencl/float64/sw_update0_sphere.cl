/* Flux divergence, sources and the Runge-Kutta combination.
   Written by `lugen generate`; do not edit. */
__kernel void sw_update0_sphere(CONTROL, __global double *cells, __global double *courant, __global double *faces_x, __global double *faces_y, __global double *latitudes, __global double *result, __global double *state)
{
  ENTER;
  FIELD(cells, 0);
  FIELD(courant, 1);
  FIELD(faces_x, 2);
  FIELD(faces_y, 3);
  FIELD(latitudes, 4);
  FIELD(result, 5);
  FIELD(state, 6);
  const double dry_depth = reals[SLOT(7, 0)];
  const double dt = reals[SLOT(7, 1)];
  const int first_courant = ints[SLOT(7, 2)];
  const double per_dy = reals[SLOT(7, 3)];
  SHARE_ROW;
  EACH_ROW
  {
    const realv factor_1 = 0.5*dt*per_dy;
    const realv latitudes_1 = AT(latitudes, 2, y, 0);
    const realv latitudes_2 = AT(latitudes, 1, y, 0);
    const realv latitudes_3 = AT(latitudes, 0, y, 0);
    const realv factor_2 = 0.5*dt*latitudes_3;
    const realv latitudes_4 = AT(latitudes, 4, y, 0);
    const realv latitudes_5 = AT(latitudes, 3, y, 0);
    const realv per_dry_1 = (1/dry_depth);
    realv reduced0 = 0;
    ALONG_ROW
    {
      const realv faces_y_1 = LOAD(faces_y, 1, y + 1, x);
      const realv faces_y_2 = LOAD(faces_y, 1, y, x);
      const realv net_1 = faces_y_1*latitudes_1 - faces_y_2*latitudes_2;
      const realv faces_x_1 = LOAD(faces_x, 1, y, x);
      const realv faces_x_2 = LOAD(faces_x, 1, y, x + 1);
      const realv net_2 = -faces_x_1 + faces_x_2;
      const realv f_1 = factor_1*net_1 + factor_2*net_2;
      const realv state_1 = LOAD(state, 0, y, x);
      const realv stepped_1 = -f_1 + state_1;
      const realv depth_1 = larger(stepped_1, dry_depth);
      const realv faces_y_3 = LOAD(faces_y, 2, y + 1, x);
      const realv faces_y_4 = LOAD(faces_y, 2, y, x);
      const realv net_3 = faces_y_3*latitudes_1 - faces_y_4*latitudes_2;
      const realv faces_x_3 = LOAD(faces_x, 4, y, x);
      const realv faces_x_4 = LOAD(faces_x, 2, y, x + 1);
      const realv net_4 = -faces_x_3 + faces_x_4;
      const realv state_2 = LOAD(state, 2, y, x);
      const realv state_3 = LOAD(state, 1, y, x);
      const realv per_depth_1 = (1/larger(state_1, dry_depth));
      const realv u_1 = per_depth_1*state_3;
      const realv turning_1 = latitudes_4*u_1 + latitudes_5;
      const realv cells_1 = LOAD(cells, 1, y, x);
      const realv cells_2 = LOAD(cells, 3, y, x);
      const realv state_4 = LOAD(state, 0, y, x + 1);
      const realv cells_3 = LOAD(cells, 0, y, x + 1);
      const realv bed_1 = cells_3 - state_4;
      const realv cells_4 = LOAD(cells, 0, y, x);
      const realv bed_2 = cells_4 - state_1;
      const realv over_1 = -larger(bed_1, bed_2) + larger(cells_4, cells_3);
      const realv state_5 = LOAD(state, 0, y, x - 1);
      const realv cells_5 = LOAD(cells, 0, y, x - 1);
      const realv bed_3 = cells_5 - state_5;
      const realv over_2 = -larger(bed_3, bed_2) + larger(cells_4, cells_5);
      const realv stopped_1 = larger(0.0, -2.0*larger(over_1, over_2) + state_1);
      const realv reaction_1 = cells_1*cells_2*stopped_1;
      const realv f_2 = -dt*(-latitudes_3*reaction_1 + state_2*turning_1) + factor_1*net_3 + factor_2*net_4;
      const realv stepped_2 = -f_2 + state_3;
      const realv faces_y_5 = LOAD(faces_y, 3, y + 1, x);
      const realv faces_y_6 = LOAD(faces_y, 4, y, x);
      const realv net_5 = faces_y_5*latitudes_1 - faces_y_6*latitudes_2;
      const realv faces_x_5 = LOAD(faces_x, 3, y, x);
      const realv faces_x_6 = LOAD(faces_x, 3, y, x + 1);
      const realv net_6 = -faces_x_5 + faces_x_6;
      const realv cells_6 = LOAD(cells, 2, y, x);
      const realv state_6 = LOAD(state, 0, y - 1, x);
      const realv cells_7 = LOAD(cells, 0, y - 1, x);
      const realv bed_4 = cells_7 - state_6;
      const realv over_3 = -larger(bed_4, bed_2) + larger(cells_4, cells_7);
      const realv state_7 = LOAD(state, 0, y + 1, x);
      const realv cells_8 = LOAD(cells, 0, y + 1, x);
      const realv bed_5 = cells_8 - state_7;
      const realv over_4 = -larger(bed_2, bed_5) + larger(cells_4, cells_8);
      const realv stopped_2 = larger(0.0, -2.0*larger(over_3, over_4) + state_1);
      const realv reaction_2 = cells_2*cells_6*stopped_2;
      const realv f_3 = -dt*(-per_dy*reaction_2 - state_3*turning_1) + factor_1*net_5 + factor_2*net_6;
      const realv stepped_3 = -f_3 + state_2;
      const realv kept_1 = smaller(1.0, larger(0.0, -1.0 + per_dry_1*stepped_1));
      const realv scaled_1 = depth_1*kept_1;
      const realv slowed_1 = scaled_1/larger(depth_1, factor_1*magnitude(stepped_3) + factor_2*magnitude(stepped_2));
      const realv hu_1 = slowed_1*stepped_2;
      const realv hv_1 = slowed_1*stepped_3;
      const realv faces_x_7 = LOAD(faces_x, 0, y, x);
      const realv faces_x_8 = LOAD(faces_x, 0, y, x + 1);
      const realv both_1 = faces_x_7 + faces_x_8;
      const realv faces_y_7 = LOAD(faces_y, 0, y, x);
      const realv faces_y_8 = LOAD(faces_y, 0, y + 1, x);
      const realv both_2 = faces_y_7 + faces_y_8;
      const realv courant_number_1 = both_1*factor_2 + both_2*factor_1;
      const realv broken_1 = broken(courant_number_1 + hu_1 + hv_1 + stepped_1);
      const realv chosen_1 = choose(broken_1 > 0.0 || stepped_1 < 0.0, 2.0, courant_number_1);
      STORE(result, 0, y, x, stepped_1);
      STORE(result, 1, y, x, hu_1);
      STORE(result, 2, y, x, hv_1);
      ADD_MAX(reduced0, chosen_1);
    }
    FINISH_MAX(reduced0, AT(courant, 0, 0, first_courant + y));
  }
}
