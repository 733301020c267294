/* Add a stage's flux through the faces of some lines.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_line_faces(CONTROL, __global int *counted_faces, __global real *outflows, __global real *passing)
#endif
{
  ENTER;
  FIELD(counted_faces, 0);
  FIELD(outflows, 1);
  FIELD(passing, 2);
  const real keep = reals[SLOT(3, 0)];
  const real weight = reals[SLOT(3, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int counted_faces_1 = LOAD(counted_faces, 0, y, x);
      int counted_faces_2 = LOAD(counted_faces, 1, y, x);
      if (!(counted_faces_1 + counted_faces_2 > 0)) continue;
      realv outflows_1 = LOAD(outflows, 0, y, x);
      realv outflows_2 = LOAD(outflows, 1, y, x - 1);
      realv q_1 = -outflows_1 + outflows_2;
      realv chosen_1 = choose(counted_faces_1 > 0, q_1*weight, REAL(0.0));
      realv passing_1 = AT(passing, 0, 0, counted_faces_1);
      realv chosen_2 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = chosen_1 + chosen_2;
      realv outflows_3 = LOAD(outflows, 2, y, x);
      realv outflows_4 = LOAD(outflows, 3, y - 1, x);
      realv q_2 = -outflows_3 + outflows_4;
      realv chosen_3 = choose(counted_faces_2 > 0, q_2*weight, REAL(0.0));
      realv passing_2 = AT(passing, 0, 0, counted_faces_2);
      realv chosen_4 = choose(keep > REAL(0.0), passing_2, REAL(0.0));
      realv new_2 = chosen_3 + chosen_4;
      STORE(passing, 0, 0, counted_faces_1, new_1);
      STORE(passing, 0, 0, counted_faces_2, new_2);
    }
  }
}
