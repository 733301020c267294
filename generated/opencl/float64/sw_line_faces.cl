/* Add a stage's flux through the faces of some lines.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_line_faces(CONTROL, __global int *counted_faces, __global real *faces_x, __global real *faces_y, __global real *passing)
#endif
{
  ENTER;
  FIELD(counted_faces, 0);
  FIELD(faces_x, 1);
  FIELD(faces_y, 2);
  FIELD(passing, 3);
  const real keep = reals[SLOT(4, 0)];
  const real weight = reals[SLOT(4, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int counted_faces_1 = LOAD(counted_faces, 0, y, x);
      int counted_faces_2 = LOAD(counted_faces, 1, y, x);
      if (!(counted_faces_1 + counted_faces_2 > 0)) continue;
      realv faces_x_1 = LOAD(faces_x, 1, y, x);
      realv chosen_1 = choose(counted_faces_1 > 0, REAL(0.5)*faces_x_1*weight, REAL(0.0));
      realv passing_1 = AT(passing, 0, 0, counted_faces_1);
      realv chosen_2 = choose(keep > REAL(0.0), passing_1, REAL(0.0));
      realv new_1 = chosen_1 + chosen_2;
      realv faces_y_1 = LOAD(faces_y, 1, y, x);
      realv chosen_3 = choose(counted_faces_2 > 0, REAL(0.5)*faces_y_1*weight, REAL(0.0));
      realv passing_2 = AT(passing, 0, 0, counted_faces_2);
      realv chosen_4 = choose(keep > REAL(0.0), passing_2, REAL(0.0));
      realv new_2 = chosen_3 + chosen_4;
      STORE(passing, 0, 0, counted_faces_1, new_1);
      STORE(passing, 0, 0, counted_faces_2, new_2);
    }
  }
}
