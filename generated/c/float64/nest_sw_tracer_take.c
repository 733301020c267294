/* The nest's mean concentration.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_sw_tracer_take)
{
  FIELD(real, tracer, 0);
  FIELD(real, tracer_means, 1);
  const int left = ints[slot[0]];
  const int top = ints[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    ROW(tracer_row0, tracer[0][top + y][left + x_0]);
    ROW(tracer_means_row0, tracer_means[0][y][x_0]);
    ROW(tracer_means_row1, tracer_means[1][y][x_0]);
    ROW(tracer_row1, tracer[1][top + y][left + x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real tracer_1 = tracer_row0[x];
      real tracer_means_1 = tracer_means_row0[x];
      real tracer_means_2 = tracer_means_row1[x];
      real chosen_1 = choose(tracer_means_1 > REAL(0.0),tracer_means_2,tracer_1);
      tracer_row0[x] = chosen_1;
      tracer_row1[x] = new_1;
    }
  }
}
