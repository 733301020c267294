/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_crossing_y_linear(CONTROL, __global real *advecting, __global real *passing, __global real *risen, __global real *still)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(passing, 1);
  FIELD(risen, 2);
  FIELD(still, 3);
  const int first_entry = ints[SLOT(4, 0)];
  const real keep = reals[SLOT(4, 1)];
  const real weight = reals[SLOT(4, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv still_1 = LOAD(still, 2, y, x);
      realv risen_1 = LOAD(risen, 0, y, x);
      realv advecting_1 = LOAD(advecting, 1, y, x);
      realv risen_2 = LOAD(risen, 0, y - 1, x);
      realv chosen_1 = choose(advecting_1 > REAL(0.0), risen_2, risen_1);
      realv q_1 = advecting_1*(chosen_1 + still_1);
      realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      realv chosen_2 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = chosen_2 + q_1*weight;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
