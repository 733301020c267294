/* The depths that pass.
   Written by `lugen generate`; do not edit. */
KERNEL(imposed_depths)
{
  FIELD(real, depths, 0);
  FIELD(real, imposed, 1);
  FIELD(int, imposed_faces, 2);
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
        real imposed_1 = imposed[0][0][imposed_faces_1];
        real imposed_2 = imposed[1][0][imposed_faces_1];
        real chosen_1 = choose(imposed_1 > REAL(0.0),imposed_2,REAL(0.0));
        real chosen_2 = choose(imposed_faces_1 > 0,chosen_1,depths_1);
        real depths_2 = depths[1][y][x + x_0];
        real chosen_3 = choose(imposed_1 < REAL(0.0),imposed_2,REAL(0.0));
        real chosen_4 = choose(imposed_faces_1 > 0,chosen_3,depths_2);
        real depths_3 = depths[2][y][x + x_0];
        real imposed_3 = imposed[0][0][imposed_faces_2];
        real imposed_4 = imposed[1][0][imposed_faces_2];
        real chosen_5 = choose(imposed_3 > REAL(0.0),imposed_4,REAL(0.0));
        real chosen_6 = choose(imposed_faces_2 > 0,chosen_5,depths_3);
        real depths_4 = depths[3][y][x + x_0];
        real chosen_7 = choose(imposed_3 < REAL(0.0),imposed_4,REAL(0.0));
        real chosen_8 = choose(imposed_faces_2 > 0,chosen_7,depths_4);
        depths[0][y][x + x_0] = chosen_2;
        depths[1][y][x + x_0] = chosen_4;
        depths[2][y][x + x_0] = chosen_6;
        depths[3][y][x + x_0] = chosen_8;
      }
    }
  }
}
