/* Primitive variables.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_cells_carried)
{
  FIELD(real, advecting, 0);
  FIELD(real, bed, 1);
  FIELD(real, cell_values, 2);
  FIELD(real, state, 3);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(bed_row0, bed[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(advecting_row0, advecting[1][y][x_0]);
    ROW(advecting_row1, advecting[0][y][x_0]);
    ROW(advecting_row2, advecting[2][y][x_0]);
    ROW(cell_values_row0, cell_values[0][y][x_0]);
    ROW(cell_values_row1, cell_values[1][y][x_0]);
    ROW(cell_values_row2, cell_values[2][y][x_0]);
    ROW(cell_values_row3, cell_values[3][y][x_0]);
    ROW(cell_values_row4, cell_values[4][y][x_0]);
    ROW(cell_values_row5, cell_values[5][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real bed_1 = bed_row0[x];
      real state_1 = state_row0[x];
      real eta_1 = bed_1 + state_1;
      real state_2 = state_row1[x];
      real per_depth_1 = REAL(1.0)/larger(state_1,dry_depth);
      real u_1 = per_depth_1*state_2;
      real state_3 = state_row2[x];
      real v_1 = per_depth_1*state_3;
      real c_1 = sqrt(gravity*state_1);
      real advecting_1 = advecting_row0[x];
      real advecting_2 = advecting_row1[x];
      real per_depth_2 = REAL(1.0)/larger(advecting_2,dry_depth);
      real u_2 = advecting_1*per_depth_2;
      real advecting_3 = advecting_row2[x];
      real v_2 = advecting_3*per_depth_2;
      cell_values_row0[x] = eta_1;
      cell_values_row1[x] = u_1;
      cell_values_row2[x] = v_1;
      cell_values_row3[x] = c_1;
      cell_values_row4[x] = u_2;
      cell_values_row5[x] = v_2;
    }
  }
}
