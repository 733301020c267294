/* Add a column of strips.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_tracer_column(CONTROL, __global real *strips, __global real *tracer_means)
#endif
{
  ENTER;
  FIELD(strips, 0);
  FIELD(tracer_means, 1);
  const int column = ints[SLOT(2, 0)];
  const real keep = reals[SLOT(2, 1)];
  const int ratio = ints[SLOT(2, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv strips_1 = LOAD(strips, 0, y, column + ratio*x);
      realv tracer_means_1 = LOAD(tracer_means, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), tracer_means_1, REAL(0.0));
      realv volume_1 = chosen_1 + strips_1;
      realv strips_2 = LOAD(strips, 1, y, column + ratio*x);
      realv tracer_means_2 = LOAD(tracer_means, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), tracer_means_2, REAL(0.0));
      realv high_1 = larger(strips_2, chosen_2);
      realv gap_1 = -chosen_2 + strips_2;
      realv part_1 = strips_1/larger(REAL(1e-20), volume_1);
      realv held_1 = smaller(high_1, chosen_2 + gap_1*part_1);
      realv low_1 = smaller(strips_2, chosen_2);
      realv chosen_3 = choose(chosen_1 > REAL(0.0), larger(held_1, low_1), strips_2);
      STORE(tracer_means, 0, y, x, volume_1);
      STORE(tracer_means, 1, y, x, chosen_3);
    }
  }
}
