/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_crossing_y(CONTROL, __global real *outflows, __global real *passing)
#endif
{
  ENTER;
  FIELD(outflows, 0);
  FIELD(passing, 1);
  const int first_entry = ints[SLOT(2, 0)];
  const real keep = reals[SLOT(2, 1)];
  const real weight = reals[SLOT(2, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv outflows_1 = LOAD(outflows, 2, y, x);
      realv outflows_2 = LOAD(outflows, 3, y - 1, x);
      realv q_1 = -outflows_1 + outflows_2;
      realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      realv chosen_1 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = chosen_1 + q_1*weight;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
