/* Add a stage's discharge through a line of faces.
   Written by `lugen generate`; do not edit. */
__kernel void sw_crossing_x(CONTROL, __global double *faces, __global double *passing)
{
  ENTER;
  FIELD(faces, 0);
  FIELD(passing, 1);
  const int first_entry = ints[SLOT(2, 0)];
  const double keep = reals[SLOT(2, 1)];
  const double weight = reals[SLOT(2, 2)];
  EACH_ROW
  {
    const realv passing_1 = AT(passing, 0, 0, first_entry + y);
    const realv chosen_1 = choose(keep > 0.0, passing_1, 0.0);
    ALONG_ROW
    {
      const realv faces_1 = LOAD(faces, 1, y, x);
      const realv new_1 = 0.5*faces_1*weight + chosen_1;
      STORE(passing, 0, 0, first_entry + y, new_1);
    }
  }
}
