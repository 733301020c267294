/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_crossing_y_linear(CONTROL, __global real *advecting, __global real *passing, __global real *still)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(passing, 1);
  FIELD(still, 2);
  const int first_entry = ints[SLOT(3, 0)];
  const real keep = reals[SLOT(3, 1)];
  const real weight = reals[SLOT(3, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      const realv advecting_1 = LOAD(advecting, 1, y, x);
      const realv still_1 = LOAD(still, 2, y, x);
      const realv q_1 = advecting_1*still_1;
      const realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      const realv chosen_1 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      const realv new_1 = chosen_1 + q_1*weight;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
