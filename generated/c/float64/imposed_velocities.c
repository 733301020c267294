/* Their speeds.
   Written by `lugen generate`; do not edit. */
KERNEL(imposed_velocities)
{
  FIELD(real, advecting, 0);
  FIELD(real, imposed, 1);
  FIELD(int, imposed_faces, 2);
  const real dry_depth = reals[slot[0]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      int imposed_faces_1 = imposed_faces[0][y][x + x_0];
      int imposed_faces_2 = imposed_faces[1][y][x + x_0];
      if (imposed_faces_1 + imposed_faces_2 > 0)
      {
        real advecting_1 = advecting[0][y][x + x_0];
        real imposed_1 = imposed[1][0][imposed_faces_1];
        real imposed_2 = imposed[0][0][imposed_faces_1];
        real chosen_1 = choose(imposed_faces_1 > 0,imposed_2/larger(imposed_1,dry_depth),advecting_1);
        real advecting_2 = advecting[1][y][x + x_0];
        real imposed_3 = imposed[1][0][imposed_faces_2];
        real imposed_4 = imposed[0][0][imposed_faces_2];
        real chosen_2 = choose(imposed_faces_2 > 0,imposed_4/larger(imposed_3,dry_depth),advecting_2);
        advecting[0][y][x + x_0] = chosen_1;
        advecting[1][y][x + x_0] = chosen_2;
      }
    }
  }
}
