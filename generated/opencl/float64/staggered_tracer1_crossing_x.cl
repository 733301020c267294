/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_tracer1_crossing_x(CONTROL, __global real *outflows, __global real *passing, __global real *tracer)
#endif
{
  ENTER;
  FIELD(outflows, 0);
  FIELD(passing, 1);
  FIELD(tracer, 2);
  const int first_entry = ints[SLOT(3, 0)];
  const real keep = reals[SLOT(3, 1)];
  const real weight = reals[SLOT(3, 2)];
  EACH_ROW
  {
    realv passing_1 = AT(passing, 0, 0, first_entry + y);
    realv chosen_2 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
    ALONG_ROW
    {
      realv tracer_1 = LOAD(tracer, 0, y, x);
      realv outflows_1 = LOAD(outflows, 0, y, x);
      realv outflows_2 = LOAD(outflows, 1, y, x - 1);
      realv q_1 = -outflows_1 + outflows_2;
      realv tracer_2 = LOAD(tracer, 0, y, x - 1);
      realv chosen_1 = choose(q_1 > REAL(0.0), tracer_2, tracer_1);
      realv new_1 = chosen_1*q_1*weight + chosen_2;
      STORE(passing, 0, 0, first_entry + y, new_1);
    }
  }
}
