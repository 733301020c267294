/* Add a stage's flux through the faces of some lines.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_line_faces)
{
  FIELD(int, counted_faces, 0);
  FIELD(real, faces_x, 1);
  FIELD(real, faces_y, 2);
  FIELD(real, passing, 3);
  const real keep = reals[slot[0]];
  const real weight = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int counted_faces_1 = counted_faces[0][y][x + x_0];
      int counted_faces_2 = counted_faces[1][y][x + x_0];
      if (counted_faces_1 + counted_faces_2 > 0)
      {
        real faces_x_1 = faces_x[1][y][x + x_0];
        real chosen_1 = choose(counted_faces_1 > 0,REAL(0.5)*faces_x_1*weight,REAL(0.0));
        real passing_1 = passing[0][0][counted_faces_1];
        real chosen_2 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
        real new_1 = chosen_1 + chosen_2;
        real faces_y_1 = faces_y[1][y][x + x_0];
        real chosen_3 = choose(counted_faces_2 > 0,REAL(0.5)*faces_y_1*weight,REAL(0.0));
        real passing_2 = passing[0][0][counted_faces_2];
        real chosen_4 = choose(keep > REAL(0.0),passing_2,REAL(0.0));
        real new_2 = chosen_3 + chosen_4;
        passing[0][0][counted_faces_1] = new_1;
        passing[0][0][counted_faces_2] = new_2;
      }
    }
  }
}
