/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_crossing_x(CONTROL, __global real *outflows, __global real *passing)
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
    realv passing_1 = AT(passing, 0, 0, first_entry + y);
    realv chosen_1 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
    ALONG_ROW
    {
      realv outflows_1 = LOAD(outflows, 0, y, x);
      realv outflows_2 = LOAD(outflows, 1, y, x - 1);
      realv q_1 = -outflows_1 + outflows_2;
      realv new_1 = chosen_1 + q_1*weight;
      STORE(passing, 0, 0, first_entry + y, new_1);
    }
  }
}
