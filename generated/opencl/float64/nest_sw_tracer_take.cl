/* The nest's mean concentration.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void nest_sw_tracer_take(CONTROL, __global real *tracer, __global real *tracer_means)
#endif
{
  ENTER;
  FIELD(tracer, 0);
  FIELD(tracer_means, 1);
  const int left = ints[SLOT(2, 0)];
  const int top = ints[SLOT(2, 1)];
  EACH_ROW
  {
    realv new_1 = REAL(0.0);
    ALONG_ROW
    {
      realv tracer_1 = LOAD(tracer, 0, top + y, left + x);
      realv tracer_means_1 = LOAD(tracer_means, 0, y, x);
      realv tracer_means_2 = LOAD(tracer_means, 1, y, x);
      realv chosen_1 = choose(tracer_means_1 > REAL(0.0), tracer_means_2, tracer_1);
      STORE(tracer, 0, top + y, left + x, chosen_1);
      STORE(tracer, 1, top + y, left + x, new_1);
    }
  }
}
