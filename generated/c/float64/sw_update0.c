/* Flux divergence, sources and the Runge-Kutta combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_update0)
{
  FIELD(real, cell_values, 0);
  FIELD(real, courant, 1);
  FIELD(real, faces_x, 2);
  FIELD(real, faces_y, 3);
  FIELD(real, result, 4);
  FIELD(real, state, 5);
  const real coriolis = reals[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real dt = reals[slot[2]];
  const int first_courant = ints[slot[3]];
  const real per_dx = reals[slot[4]];
  const real per_dy = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real factor_1 = REAL(0.5)*dt*per_dx;
    real factor_2 = REAL(0.5)*dt*per_dy;
    real per_dry_1 = REAL(1.0)/dry_depth;
    real reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(faces_x_row0, faces_x[1][y][x_0]);
    ROW(faces_y_row0, faces_y[1][y][x_0]);
    ROW(faces_y_row1, faces_y[1][y + 1][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(faces_x_row1, faces_x[3][y][x_0]);
    ROW(faces_y_row2, faces_y[4][y][x_0]);
    ROW(faces_y_row3, faces_y[3][y + 1][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(cell_values_row0, cell_values[2][y][x_0]);
    ROW(cell_values_row1, cell_values[3][y][x_0]);
    ROW(cell_values_row2, cell_values[0][y][x_0]);
    ROW(state_row2, state[0][y + 1][x_0]);
    ROW(cell_values_row3, cell_values[0][y + 1][x_0]);
    ROW(state_row3, state[0][y - 1][x_0]);
    ROW(cell_values_row4, cell_values[0][y - 1][x_0]);
    ROW(state_row4, state[2][y][x_0]);
    ROW(faces_x_row2, faces_x[4][y][x_0]);
    ROW(faces_x_row3, faces_x[2][y][x_0]);
    ROW(faces_y_row4, faces_y[2][y][x_0]);
    ROW(faces_y_row5, faces_y[2][y + 1][x_0]);
    ROW(cell_values_row5, cell_values[1][y][x_0]);
    ROW(faces_x_row4, faces_x[0][y][x_0]);
    ROW(faces_y_row6, faces_y[0][y][x_0]);
    ROW(faces_y_row7, faces_y[0][y + 1][x_0]);
    ROW(result_row0, result[0][y][x_0]);
    ROW(result_row1, result[1][y][x_0]);
    ROW(result_row2, result[2][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real faces_x_1 = faces_x_row0[x];
      real faces_x_2 = faces_x_row0[x + 1];
      real net_1 = -faces_x_1 + faces_x_2;
      real faces_y_1 = faces_y_row0[x];
      real faces_y_2 = faces_y_row1[x];
      real net_2 = -faces_y_1 + faces_y_2;
      real f_1 = factor_1*net_1 + factor_2*net_2;
      real state_1 = state_row0[x];
      real stepped_1 = -f_1 + state_1;
      real depth_1 = larger(stepped_1,dry_depth);
      real faces_x_3 = faces_x_row1[x];
      real faces_x_4 = faces_x_row1[x + 1];
      real net_3 = -faces_x_3 + faces_x_4;
      real faces_y_3 = faces_y_row2[x];
      real faces_y_4 = faces_y_row3[x];
      real net_4 = -faces_y_3 + faces_y_4;
      real state_2 = state_row1[x];
      real cell_values_1 = cell_values_row0[x];
      real cell_values_2 = cell_values_row1[x];
      real cell_values_3 = cell_values_row2[x];
      real bed_1 = cell_values_3 - state_1;
      real state_3 = state_row2[x];
      real cell_values_4 = cell_values_row3[x];
      real bed_2 = cell_values_4 - state_3;
      real over_1 = -larger(bed_1,bed_2) + larger(cell_values_4,cell_values_3);
      real state_4 = state_row3[x];
      real cell_values_5 = cell_values_row4[x];
      real bed_3 = cell_values_5 - state_4;
      real over_2 = -larger(bed_1,bed_3) + larger(cell_values_5,cell_values_3);
      real stopped_1 = larger(REAL(0.0),-REAL(2.0)*larger(over_1,over_2) + state_1);
      real reaction_1 = cell_values_1*cell_values_2*stopped_1;
      real f_2 = -dt*(-coriolis*state_2 - per_dy*reaction_1) + factor_1*net_3 + factor_2*net_4;
      real state_5 = state_row4[x];
      real stepped_2 = -f_2 + state_5;
      real faces_x_5 = faces_x_row2[x];
      real faces_x_6 = faces_x_row3[x + 1];
      real net_5 = -faces_x_5 + faces_x_6;
      real faces_y_5 = faces_y_row4[x];
      real faces_y_6 = faces_y_row5[x];
      real net_6 = -faces_y_5 + faces_y_6;
      real cell_values_6 = cell_values_row5[x];
      real state_6 = state_row0[x - 1];
      real cell_values_7 = cell_values_row2[x - 1];
      real bed_4 = cell_values_7 - state_6;
      real over_3 = -larger(bed_4,bed_1) + larger(cell_values_7,cell_values_3);
      real state_7 = state_row0[x + 1];
      real cell_values_8 = cell_values_row2[x + 1];
      real bed_5 = cell_values_8 - state_7;
      real over_4 = -larger(bed_1,bed_5) + larger(cell_values_8,cell_values_3);
      real stopped_2 = larger(REAL(0.0),-REAL(2.0)*larger(over_3,over_4) + state_1);
      real reaction_2 = cell_values_2*cell_values_6*stopped_2;
      real f_3 = -dt*(coriolis*state_5 - per_dx*reaction_2) + factor_1*net_5 + factor_2*net_6;
      real stepped_3 = -f_3 + state_2;
      real kept_1 = smaller(REAL(1.0),larger(REAL(0.0),-REAL(1.0) + per_dry_1*stepped_1));
      real scaled_1 = depth_1*kept_1;
      real slowed_1 = scaled_1/larger(depth_1,factor_1*magnitude(stepped_3) + factor_2*magnitude(stepped_2));
      real hu_1 = slowed_1*stepped_3;
      real hv_1 = slowed_1*stepped_2;
      real faces_x_7 = faces_x_row4[x];
      real faces_x_8 = faces_x_row4[x + 1];
      real both_1 = faces_x_7 + faces_x_8;
      real faces_y_7 = faces_y_row6[x];
      real faces_y_8 = faces_y_row7[x];
      real both_2 = faces_y_7 + faces_y_8;
      real courant_number_1 = both_1*factor_1 + both_2*factor_2;
      real broken_1 = broken(courant_number_1 + hu_1 + hv_1 + stepped_1);
      real chosen_1 = choose(broken_1 > REAL(0.0) || stepped_1 < REAL(0.0),REAL(2.0),courant_number_1);
      result_row0[x] = stepped_1;
      result_row1[x] = hu_1;
      result_row2[x] = hv_1;
      reduced0 = larger(reduced0, chosen_1);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
