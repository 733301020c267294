/* The water beyond a side of the kind `outflow`.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_side_outflow)
{
  FIELD(real, conveyance, 0);
  FIELD(real, outside, 1);
  FIELD(real, rest_depth, 2);
  FIELD(int, side_cells, 3);
  FIELD(real, state, 4);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const int inner_column = ints[slot[2]];
  const int inner_row = ints[slot[3]];
  const real inward = reals[slot[4]];
  const int normal = ints[slot[5]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    real new_2 = REAL(0.0);
    real new_3 = REAL(0.0);
    ROW(conveyance_row0, conveyance[0][0][x_0]);
    ROW(side_cells_row0, side_cells[0][0][x_0]);
    ROW(side_cells_row1, side_cells[1][0][x_0]);
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(state_row1, state[normal][0][0]);
    ROW(outside_row0, outside[0][0][x_0]);
    ROW(outside_row1, outside[1][0][x_0]);
    ROW(outside_row2, outside[2][0][x_0]);
    ROW(outside_row3, outside[3][0][x_0]);
    ROW(outside_row4, outside[4][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real conveyance_1 = conveyance_row0[x];
      int side_cells_1 = side_cells_row0[x];
      int side_cells_2 = side_cells_row1[x];
      real rest_depth_1 = rest_depth_row0[side_cells_1*(int)(rest_depth_pitch) + side_cells_2];
      real state_1 = state_row0[side_cells_1*(int)(state_pitch) + side_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real inverse_cbrt_1 = inverse_cbrt(larger(h_1,dry_depth));
      real uniform_1 = conveyance_1*h_1*inverse_cbrt_1;
      real c_1 = sqrt(gravity*h_1);
      real state_2 = state_row1[inner_column + side_cells_2 + (inner_row + side_cells_1)*(int)(state_pitch)];
      real u_1 = inward*state_2;
      real leaving_1 = -smaller(uniform_1,larger(c_1,-u_1));
      outside_row0[x] = new_1;
      outside_row1[x] = leaving_1;
      outside_row2[x] = leaving_1;
      outside_row3[x] = new_2;
      outside_row4[x] = new_3;
    }
  }
}
