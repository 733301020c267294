/* When lifted water first falls.
   Written by `lugen generate`; do not edit. */
KERNEL(quake_fall)
{
  FIELD(real, falling, 0);
  FIELD(real, records, 1);
  FIELD(real, state, 2);
  const real time = reals[slot[0]];
  const int window_column = ints[slot[1]];
  const int window_row = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(records_row0, records[2][y][x_0]);
    ROW(falling_row0, falling[0][-window_row + y][-window_column + x_0]);
    ROW(state_row0, state[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real records_1 = records_row0[x];
      real falling_1 = falling_row0[x];
      real state_1 = state_row0[x];
      real chosen_1 = choose(falling_1 > state_1 && records_1 < REAL(0.0),time,records_1);
      records_row0[x] = chosen_1;
    }
  }
}
