/* Close the faces of a wall.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_wall_y)
{
  FIELD(real, faces_y, 0);
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real new_1 = REAL(0.0);
    real new_2 = REAL(0.0);
    ROW(faces_y_row0, faces_y[1][y][x_0]);
    ROW(faces_y_row1, faces_y[2][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      faces_y_row0[x] = new_1;
      faces_y_row1[x] = new_2;
    }
  }
}
