/* Add a stage's discharge through a line of faces.
   Written by `lugen generate`; do not edit. */
__kernel void staggered_crossing_y(CONTROL, __global float *outflows, __global float *passing)
{
  ENTER;
  FIELD(outflows, 0);
  FIELD(passing, 1);
  const int first_entry = ints[SLOT(2, 0)];
  const float keep = reals[SLOT(2, 1)];
  const float weight = reals[SLOT(2, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv outflows_1 = LOAD(outflows, 2, y, x);
      const realv outflows_2 = LOAD(outflows, 3, y - 1, x);
      const realv q_1 = -outflows_1 + outflows_2;
      const realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      const realv chosen_1 = choose(keep > 0.0f, passing_1, 0.0f);
      const realv new_1 = chosen_1 + q_1*weight;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
