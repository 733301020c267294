/* Flux divergence, sources and the Runge-Kutta combination.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_update0)
{
  FIELD(float, courant, 0);
  FIELD(float, faces_x, 1);
  FIELD(float, faces_y, 2);
  FIELD(float, result, 3);
  FIELD(float, state, 4);
  const float coriolis = reals[slot[0]];
  const float dry_depth = reals[slot[1]];
  const float dt = reals[slot[2]];
  const int first_courant = ints[slot[3]];
  const float per_dx = reals[slot[4]];
  const float per_dy = reals[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float factor_1 = 0.5f*dt*per_dx;
    float factor_2 = 0.5f*dt*per_dy;
    float per_dry_1 = 1.0f/dry_depth;
    float reduced0 = GOING_ON ? courant[0][0][first_courant + y] : 0;
    ROW(state_row0, state[0][y][x_0]);
    ROW(faces_x_row0, faces_x[1][y][x_0]);
    ROW(faces_y_row0, faces_y[1][y][x_0]);
    ROW(faces_y_row1, faces_y[1][y + 1][x_0]);
    ROW(state_row1, state[3][y][x_0]);
    ROW(faces_x_row1, faces_x[3][y][x_0]);
    ROW(faces_y_row2, faces_y[4][y][x_0]);
    ROW(faces_y_row3, faces_y[3][y + 1][x_0]);
    ROW(state_row2, state[1][y][x_0]);
    ROW(state_row3, state[2][y][x_0]);
    ROW(faces_x_row2, faces_x[4][y][x_0]);
    ROW(faces_x_row3, faces_x[2][y][x_0]);
    ROW(faces_y_row4, faces_y[2][y][x_0]);
    ROW(faces_y_row5, faces_y[2][y + 1][x_0]);
    ROW(faces_x_row4, faces_x[0][y][x_0]);
    ROW(faces_y_row6, faces_y[0][y][x_0]);
    ROW(faces_y_row7, faces_y[0][y + 1][x_0]);
    ROW(result_row0, result[0][y][x_0]);
    ROW(result_row1, result[1][y][x_0]);
    ROW(result_row2, result[2][y][x_0]);
    ROW(result_row3, result[3][y][x_0]);
    #pragma omp simd reduction(max:reduced0)
    for (int x = x_m; x <= x_M; x += 1)
    {
      float state_1 = state_row0[x];
      float faces_x_1 = faces_x_row0[x];
      float faces_x_2 = faces_x_row0[x + 1];
      float net_1 = -faces_x_1 + faces_x_2;
      float faces_y_1 = faces_y_row0[x];
      float faces_y_2 = faces_y_row1[x];
      float net_2 = -faces_y_1 + faces_y_2;
      float f_1 = factor_1*net_1 + factor_2*net_2;
      float state_2 = state_row1[x];
      float change_1 = -f_1 + state_2;
      float rounded_1 = change_1 + state_1;
      float stepped_1 = change_1 + state_1;
      float depth_1 = larger(stepped_1,dry_depth);
      float faces_x_3 = faces_x_row1[x];
      float faces_x_4 = faces_x_row1[x + 1];
      float net_3 = -faces_x_3 + faces_x_4;
      float faces_y_3 = faces_y_row2[x];
      float faces_y_4 = faces_y_row3[x];
      float net_4 = -faces_y_3 + faces_y_4;
      float state_3 = state_row2[x];
      float f_2 = coriolis*dt*state_3 + factor_1*net_3 + factor_2*net_4;
      float state_4 = state_row3[x];
      float stepped_2 = -f_2 + state_4;
      float faces_x_5 = faces_x_row2[x];
      float faces_x_6 = faces_x_row3[x + 1];
      float net_5 = -faces_x_5 + faces_x_6;
      float faces_y_5 = faces_y_row4[x];
      float faces_y_6 = faces_y_row5[x];
      float net_6 = -faces_y_5 + faces_y_6;
      float f_3 = -coriolis*dt*state_4 + factor_1*net_5 + factor_2*net_6;
      float stepped_3 = -f_3 + state_3;
      float kept_1 = smaller(1.0f,larger(0.0f,-1.0f + per_dry_1*stepped_1));
      float scaled_1 = depth_1*kept_1;
      float slowed_1 = scaled_1/larger(depth_1,factor_1*magnitude(stepped_3) + factor_2*magnitude(stepped_2));
      float hu_1 = slowed_1*stepped_3;
      float hv_1 = slowed_1*stepped_2;
      float taken_1 = rounded_1 - state_1;
      float new_1 = change_1 - taken_1;
      float faces_x_7 = faces_x_row4[x];
      float faces_x_8 = faces_x_row4[x + 1];
      float both_1 = faces_x_7 + faces_x_8;
      float faces_y_7 = faces_y_row6[x];
      float faces_y_8 = faces_y_row7[x];
      float both_2 = faces_y_7 + faces_y_8;
      float courant_number_1 = both_1*factor_1 + both_2*factor_2;
      float broken_1 = broken(courant_number_1 + hu_1 + hv_1 + stepped_1);
      float chosen_1 = choose(broken_1 > 0.0f || stepped_1 < 0.0f,2.0f,courant_number_1);
      result_row0[x] = rounded_1;
      result_row1[x] = hu_1;
      result_row2[x] = hv_1;
      result_row3[x] = new_1;
      reduced0 = larger(reduced0, chosen_1);
    }
    courant[0][0][first_courant + y] = reduced0;
  }
}
