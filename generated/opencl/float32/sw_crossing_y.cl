/* Add a stage's discharge through a line of faces.
   Written by `lugen generate`; do not edit. */
__kernel void sw_crossing_y(CONTROL, __global float *faces, __global float *passing)
{
  ENTER;
  FIELD(faces, 0);
  FIELD(passing, 1);
  const int first_entry = ints[SLOT(2, 0)];
  const float keep = reals[SLOT(2, 1)];
  const float weight = reals[SLOT(2, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv faces_1 = LOAD(faces, 1, y, x);
      const realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      const realv chosen_1 = choose(keep > 0.0f, passing_1, 0.0f);
      const realv new_1 = 0.5f*faces_1*weight + chosen_1;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
