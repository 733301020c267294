/* Add a stage's discharge through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_crossing_x)
{
  FIELD(float, faces, 0);
  FIELD(float, passing, 1);
  const int first_entry = ints[slot[0]];
  const float keep = reals[slot[1]];
  const float weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float passing_1 = passing[0][0][y + first_entry];
    float chosen_1 = choose(keep > 0.0f,passing_1,0.0f);
    ROW(faces_row0, faces[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float faces_1 = faces_row0[x];
      float new_1 = 0.5f*faces_1*weight + chosen_1;
      passing[0][0][y + first_entry] = new_1;
    }
  }
}
