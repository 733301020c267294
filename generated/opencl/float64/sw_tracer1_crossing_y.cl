/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_tracer1_crossing_y(CONTROL, __global real *faces_y, __global real *passing, __global real *tracer)
#endif
{
  ENTER;
  FIELD(faces_y, 0);
  FIELD(passing, 1);
  FIELD(tracer, 2);
  const int first_entry = ints[SLOT(3, 0)];
  const real keep = reals[SLOT(3, 1)];
  const real weight = reals[SLOT(3, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv faces_y_1 = LOAD(faces_y, 1, y, x);
      realv tracer_1 = LOAD(tracer, 0, y, x);
      realv tracer_2 = LOAD(tracer, 0, y - 1, x);
      realv chosen_1 = choose(faces_y_1 > REAL(0.0), tracer_2, tracer_1);
      realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      realv chosen_2 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = REAL(0.5)*chosen_1*faces_y_1*weight + chosen_2;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
