/* The concentration of the water beyond a side.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tracer_ghosts(CONTROL, __global real *outer, __global real *signal, __global real *tracer)
#endif
{
  ENTER;
  FIELD(outer, 0);
  FIELD(signal, 1);
  FIELD(tracer, 2);
  const int columns = ints[SLOT(3, 0)];
  const int normal = ints[SLOT(3, 1)];
  const int rows = ints[SLOT(3, 2)];
  const int side_start = ints[SLOT(3, 3)];
  EACH_ROW
  {
    int row_1 = ismaller(rows - 1, ilarger(0, y));
    realv signal_1 = AT(signal, 0, 0, 0);
    ALONG_ROW
    {
      int column_1 = ismaller(columns - 1, ilarger(0, x));
      int chosen_1 = ichoose(normal == 1, row_1, column_1);
      int along_1 = chosen_1 - side_start;
      realv outer_1 = AT(outer, 0, 0, along_1);
      realv new_1 = outer_1 + signal_1;
      STORE(tracer, 0, y, x, new_1);
    }
  }
}
