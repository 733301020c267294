/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_crossing_y)
{
  FIELD(real, faces_y, 0);
  FIELD(real, passing, 1);
  const int first_entry = ints[slot[0]];
  const real keep = reals[slot[1]];
  const real weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(faces_y_row0, faces_y[1][y][x_0]);
    ROW(passing_row0, passing[0][0][first_entry + x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real faces_y_1 = faces_y_row0[x];
      real passing_1 = passing_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
      real new_1 = REAL(0.5)*faces_y_1*weight + chosen_1;
      passing_row0[x] = new_1;
    }
  }
}
