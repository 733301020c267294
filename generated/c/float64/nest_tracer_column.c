/* Add a column of strips.
   Written by `lugen generate`; do not edit. */
KERNEL(nest_tracer_column)
{
  FIELD(real, strips, 0);
  FIELD(real, tracer_means, 1);
  const int column = ints[slot[0]];
  const real keep = reals[slot[1]];
  const int ratio = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(strips_row0, strips[0][y][0]);
    ROW(tracer_means_row0, tracer_means[0][y][x_0]);
    ROW(strips_row1, strips[1][y][0]);
    ROW(tracer_means_row1, tracer_means[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real strips_1 = strips_row0[column + ratio*(x + x_0)];
      real tracer_means_1 = tracer_means_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),tracer_means_1,REAL(0.0));
      real volume_1 = chosen_1 + strips_1;
      real strips_2 = strips_row1[column + ratio*(x + x_0)];
      real tracer_means_2 = tracer_means_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),tracer_means_2,REAL(0.0));
      real high_1 = larger(strips_2,chosen_2);
      real gap_1 = -chosen_2 + strips_2;
      real part_1 = strips_1/larger(REAL(1e-20),volume_1);
      real held_1 = smaller(high_1,chosen_2 + gap_1*part_1);
      real low_1 = smaller(strips_2,chosen_2);
      real chosen_3 = choose(chosen_1 > REAL(0.0),larger(held_1,low_1),strips_2);
      tracer_means_row0[x] = volume_1;
      tracer_means_row1[x] = chosen_3;
    }
  }
}
