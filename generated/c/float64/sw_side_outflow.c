/* Ghost cells of a side of the kind `outflow`.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_side_outflow)
{
  FIELD(real, conveyance, 0);
  FIELD(real, state, 1);
  const int columns = ints[slot[0]];
  const real dry_depth = reals[slot[1]];
  const real gravity = reals[slot[2]];
  const real inward = reals[slot[3]];
  const int normal = ints[slot[4]];
  const int rows = ints[slot[5]];
  const int side_start = ints[slot[6]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    ROW(state_row0, state[0][row_1][0]);
    ROW(conveyance_row0, conveyance[0][0][0]);
    ROW(state_row1, state[normal][row_1][0]);
    ROW(state_row2, state[3 - normal][row_1][0]);
    ROW(state_row3, state[0][y][x_0]);
    ROW(state_row4, state[normal][y][x_0]);
    ROW(state_row5, state[3 - normal][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      real state_1 = state_row0[column_1];
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      int along_1 = chosen_1 - side_start;
      real conveyance_1 = conveyance_row0[along_1];
      real inverse_cbrt_1 = inverse_cbrt(larger(state_1,dry_depth));
      real uniform_1 = conveyance_1*inverse_cbrt_1*state_1;
      real c_1 = sqrt(gravity*state_1);
      real state_2 = state_row1[column_1];
      real u_1 = inward*state_2/larger(state_1,dry_depth);
      real leaving_1 = -smaller(uniform_1,larger(c_1,-u_1));
      real new_1 = inward*leaving_1*state_1;
      real state_3 = state_row2[column_1];
      real v_1 = state_3/larger(state_1,dry_depth);
      real new_2 = state_1*v_1;
      state_row3[x] = state_1;
      state_row4[x] = new_1;
      state_row5[x] = new_2;
    }
  }
}
