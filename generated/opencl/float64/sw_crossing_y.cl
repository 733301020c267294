/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_crossing_y(CONTROL, __global real *faces_y, __global real *passing)
#endif
{
  ENTER;
  FIELD(faces_y, 0);
  FIELD(passing, 1);
  const int first_entry = ints[SLOT(2, 0)];
  const real keep = reals[SLOT(2, 1)];
  const real weight = reals[SLOT(2, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv faces_y_1 = LOAD(faces_y, 1, y, x);
      realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      realv chosen_1 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = REAL(0.5)*faces_y_1*weight + chosen_1;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
