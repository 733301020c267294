/* Count anew.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_forget)
{
  FIELD(real, crossed, 0);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    real new_2 = REAL(0.0);
    ROW(crossed_row0, crossed[0][0][x_0]);
    ROW(crossed_row1, crossed[1][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      crossed_row0[x] = new_1;
      crossed_row1[x] = new_2;
    }
  }
}
