/* Nothing is unpaid yet.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_tracer_clear)
{
  FIELD(real, unpaid_blocks, 0);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    real new_2 = REAL(1e+30);
    real new_3 = -REAL(1e+30);
    ROW(unpaid_blocks_row0, unpaid_blocks[0][y][x_0]);
    ROW(unpaid_blocks_row1, unpaid_blocks[1][y][x_0]);
    ROW(unpaid_blocks_row2, unpaid_blocks[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      unpaid_blocks_row0[x] = new_1;
      unpaid_blocks_row1[x] = new_2;
      unpaid_blocks_row2[x] = new_3;
    }
  }
}
