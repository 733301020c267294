/* Primitive variables.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_cells)
{
  FIELD(float, bed, 0);
  FIELD(float, cells, 1);
  FIELD(float, state, 2);
  const float dry_depth = reals[slot[0]];
  const float gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(bed_row0, bed[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(cells_row0, cells[0][y][x_0]);
    ROW(cells_row1, cells[1][y][x_0]);
    ROW(cells_row2, cells[2][y][x_0]);
    ROW(cells_row3, cells[3][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float bed_1 = bed_row0[x];
      float state_1 = state_row0[x];
      float eta_1 = bed_1 + state_1;
      float state_2 = state_row1[x];
      float per_depth_1 = 1.0f/larger(state_1,dry_depth);
      float u_1 = per_depth_1*state_2;
      float state_3 = state_row2[x];
      float v_1 = per_depth_1*state_3;
      float c_1 = sqrtf(gravity*state_1);
      cells_row0[x] = eta_1;
      cells_row1[x] = u_1;
      cells_row2[x] = v_1;
      cells_row3[x] = c_1;
    }
  }
}
