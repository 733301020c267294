/* Add a stage's discharge through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_crossing_y)
{
  FIELD(double, faces, 0);
  FIELD(double, passing, 1);
  const int first_entry = ints[slot[0]];
  const double keep = reals[slot[1]];
  const double weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(faces_row0, faces[1][y][x_0]);
    ROW(passing_row0, passing[0][0][first_entry + x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double faces_1 = faces_row0[x];
      double passing_1 = passing_row0[x];
      double chosen_1 = choose(keep > 0.0,passing_1,0.0);
      double new_1 = 0.5*faces_1*weight + chosen_1;
      passing_row0[x] = new_1;
    }
  }
}
