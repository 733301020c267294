/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_crossing_y_beside_linear(CONTROL, __global real *advecting, __global real *outflows, __global real *passing, __global real *risen, __global real *still)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(outflows, 1);
  FIELD(passing, 2);
  FIELD(risen, 3);
  FIELD(still, 4);
  const int first_entry = ints[SLOT(5, 0)];
  const real keep = reals[SLOT(5, 1)];
  const real weight = reals[SLOT(5, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv outflows_1 = LOAD(outflows, 2, y, x);
      realv outflows_2 = LOAD(outflows, 3, y - 1, x);
      realv q_1 = -outflows_1 + outflows_2;
      realv still_1 = LOAD(still, 2, y, x);
      realv risen_1 = LOAD(risen, 0, y, x);
      realv advecting_1 = LOAD(advecting, 1, y, x);
      realv risen_2 = LOAD(risen, 0, y - 1, x);
      realv chosen_1 = choose(advecting_1 > REAL(0.0), risen_2, risen_1);
      realv q_2 = advecting_1*(chosen_1 + still_1);
      realv chosen_2 = choose(still_1 >= REAL(0.0), q_2, q_1);
      realv passing_1 = LOAD(passing, 0, 0, first_entry + x);
      realv chosen_3 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = chosen_2*weight + chosen_3;
      STORE(passing, 0, 0, first_entry + x, new_1);
    }
  }
}
