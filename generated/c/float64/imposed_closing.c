/* Close the faces.
   Written by `lugen generate`; do not edit. */
KERNEL(imposed_closing)
{
  FIELD(real, depths, 0);
  FIELD(int, imposed_faces, 1);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int imposed_faces_1 = imposed_faces[0][y][x + x_0];
      int imposed_faces_2 = imposed_faces[1][y][x + x_0];
      if (imposed_faces_1 + imposed_faces_2 > 0)
      {
        real depths_1 = depths[0][y][x + x_0];
        real chosen_1 = choose(imposed_faces_1 > 0,REAL(0.0),depths_1);
        real depths_2 = depths[1][y][x + x_0];
        real chosen_2 = choose(imposed_faces_1 > 0,REAL(0.0),depths_2);
        real depths_3 = depths[2][y][x + x_0];
        real chosen_3 = choose(imposed_faces_2 > 0,REAL(0.0),depths_3);
        real depths_4 = depths[3][y][x + x_0];
        real chosen_4 = choose(imposed_faces_2 > 0,REAL(0.0),depths_4);
        depths[0][y][x + x_0] = chosen_1;
        depths[1][y][x + x_0] = chosen_2;
        depths[2][y][x + x_0] = chosen_3;
        depths[3][y][x + x_0] = chosen_4;
      }
    }
  }
}
