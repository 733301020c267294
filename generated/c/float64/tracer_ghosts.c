/* The concentration of the water beyond a side.
   Written by `lugen generate`; do not edit. */
KERNEL(tracer_ghosts)
{
  FIELD(real, outer, 0);
  FIELD(real, signal, 1);
  FIELD(real, tracer, 2);
  const int columns = ints[slot[0]];
  const int normal = ints[slot[1]];
  const int rows = ints[slot[2]];
  const int side_start = ints[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    int row_1 = ismaller(rows - 1,ilarger(0,y));
    real signal_1 = signal[0][0][0];
    ROW(outer_row0, outer[0][0][0]);
    ROW(tracer_row0, tracer[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int column_1 = ismaller(columns - 1,ilarger(0,x + x_0));
      int chosen_1 = ichoose(normal == 1,row_1,column_1);
      int along_1 = chosen_1 - side_start;
      real outer_1 = outer_row0[along_1];
      real new_1 = outer_1 + signal_1;
      tracer_row0[x] = new_1;
    }
  }
}
