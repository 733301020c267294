/* Flux divergence, sources and the Runge-Kutta combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_update0)
{
  FIELD(double, cells, 0);
  FIELD(double, courant, 1);
  FIELD(double, faces_x, 2);
  FIELD(double, faces_y, 3);
  FIELD(double, result, 4);
  FIELD(double, state, 5);
  const double coriolis = reals[slot[0]];
  const double dry_depth = reals[slot[1]];
  const double dt = reals[slot[2]];
  const int first_courant = ints[slot[3]];
  const double per_dx = reals[slot[4]];
  const double per_dy = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double factor_1 = 0.5*dt*per_dx;
    double factor_2 = 0.5*dt*per_dy;
    double per_dry_1 = 1.0/dry_depth;
    double reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(faces_x_row0, faces_x[1][y][x_0]);
    ROW(faces_y_row0, faces_y[1][y][x_0]);
    ROW(faces_y_row1, faces_y[1][y + 1][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(faces_x_row1, faces_x[3][y][x_0]);
    ROW(faces_y_row2, faces_y[4][y][x_0]);
    ROW(faces_y_row3, faces_y[3][y + 1][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(cells_row0, cells[2][y][x_0]);
    ROW(cells_row1, cells[3][y][x_0]);
    ROW(state_row2, state[0][y - 1][x_0]);
    ROW(cells_row2, cells[0][y - 1][x_0]);
    ROW(cells_row3, cells[0][y][x_0]);
    ROW(state_row3, state[0][y + 1][x_0]);
    ROW(cells_row4, cells[0][y + 1][x_0]);
    ROW(state_row4, state[2][y][x_0]);
    ROW(faces_x_row2, faces_x[4][y][x_0]);
    ROW(faces_x_row3, faces_x[2][y][x_0]);
    ROW(faces_y_row4, faces_y[2][y][x_0]);
    ROW(faces_y_row5, faces_y[2][y + 1][x_0]);
    ROW(cells_row5, cells[1][y][x_0]);
    ROW(faces_x_row4, faces_x[0][y][x_0]);
    ROW(faces_y_row6, faces_y[0][y][x_0]);
    ROW(faces_y_row7, faces_y[0][y + 1][x_0]);
    ROW(result_row0, result[0][y][x_0]);
    ROW(result_row1, result[1][y][x_0]);
    ROW(result_row2, result[2][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      double faces_x_1 = faces_x_row0[x];
      double faces_x_2 = faces_x_row0[x + 1];
      double net_1 = -faces_x_1 + faces_x_2;
      double faces_y_1 = faces_y_row0[x];
      double faces_y_2 = faces_y_row1[x];
      double net_2 = -faces_y_1 + faces_y_2;
      double f_1 = factor_1*net_1 + factor_2*net_2;
      double state_1 = state_row0[x];
      double stepped_1 = -f_1 + state_1;
      double depth_1 = larger(stepped_1,dry_depth);
      double faces_x_3 = faces_x_row1[x];
      double faces_x_4 = faces_x_row1[x + 1];
      double net_3 = -faces_x_3 + faces_x_4;
      double faces_y_3 = faces_y_row2[x];
      double faces_y_4 = faces_y_row3[x];
      double net_4 = -faces_y_3 + faces_y_4;
      double state_2 = state_row1[x];
      double cells_1 = cells_row0[x];
      double cells_2 = cells_row1[x];
      double state_3 = state_row2[x];
      double cells_3 = cells_row2[x];
      double bed_1 = cells_3 - state_3;
      double cells_4 = cells_row3[x];
      double bed_2 = cells_4 - state_1;
      double over_1 = -larger(bed_1,bed_2) + larger(cells_4,cells_3);
      double state_4 = state_row3[x];
      double cells_5 = cells_row4[x];
      double bed_3 = cells_5 - state_4;
      double over_2 = -larger(bed_2,bed_3) + larger(cells_4,cells_5);
      double stopped_1 = larger(0.0,-2.0*larger(over_1,over_2) + state_1);
      double reaction_1 = cells_1*cells_2*stopped_1;
      double f_2 = -dt*(-coriolis*state_2 - per_dy*reaction_1) + factor_1*net_3 + factor_2*net_4;
      double state_5 = state_row4[x];
      double stepped_2 = -f_2 + state_5;
      double faces_x_5 = faces_x_row2[x];
      double faces_x_6 = faces_x_row3[x + 1];
      double net_5 = -faces_x_5 + faces_x_6;
      double faces_y_5 = faces_y_row4[x];
      double faces_y_6 = faces_y_row5[x];
      double net_6 = -faces_y_5 + faces_y_6;
      double cells_6 = cells_row5[x];
      double state_6 = state_row0[x + 1];
      double cells_7 = cells_row3[x + 1];
      double bed_4 = cells_7 - state_6;
      double over_3 = -larger(bed_4,bed_2) + larger(cells_4,cells_7);
      double state_7 = state_row0[x - 1];
      double cells_8 = cells_row3[x - 1];
      double bed_5 = cells_8 - state_7;
      double over_4 = -larger(bed_5,bed_2) + larger(cells_4,cells_8);
      double stopped_2 = larger(0.0,-2.0*larger(over_3,over_4) + state_1);
      double reaction_2 = cells_2*cells_6*stopped_2;
      double f_3 = -dt*(coriolis*state_5 - per_dx*reaction_2) + factor_1*net_5 + factor_2*net_6;
      double stepped_3 = -f_3 + state_2;
      double kept_1 = smaller(1.0,larger(0.0,-1.0 + per_dry_1*stepped_1));
      double scaled_1 = depth_1*kept_1;
      double slowed_1 = scaled_1/larger(depth_1,factor_1*magnitude(stepped_3) + factor_2*magnitude(stepped_2));
      double hu_1 = slowed_1*stepped_3;
      double hv_1 = slowed_1*stepped_2;
      double faces_x_7 = faces_x_row4[x];
      double faces_x_8 = faces_x_row4[x + 1];
      double both_1 = faces_x_7 + faces_x_8;
      double faces_y_7 = faces_y_row6[x];
      double faces_y_8 = faces_y_row7[x];
      double both_2 = faces_y_7 + faces_y_8;
      double courant_number_1 = both_1*factor_1 + both_2*factor_2;
      double broken_1 = broken(courant_number_1 + hu_1 + hv_1 + stepped_1);
      double chosen_1 = choose(broken_1 > 0.0 || stepped_1 < 0.0,2.0,courant_number_1);
      result_row0[x] = stepped_1;
      result_row1[x] = hu_1;
      result_row2[x] = hv_1;
      reduced0 = larger(reduced0, chosen_1);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
