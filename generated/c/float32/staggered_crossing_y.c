/* Add a stage's discharge through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_crossing_y)
{
  FIELD(float, outflows, 0);
  FIELD(float, passing, 1);
  const int first_entry = ints[slot[0]];
  const float keep = reals[slot[1]];
  const float weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(outflows_row0, outflows[2][y][x_0]);
    ROW(outflows_row1, outflows[3][y - 1][x_0]);
    ROW(passing_row0, passing[0][0][first_entry + x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float outflows_1 = outflows_row0[x];
      float outflows_2 = outflows_row1[x];
      float q_1 = -outflows_1 + outflows_2;
      float passing_1 = passing_row0[x];
      float chosen_1 = choose(keep > 0.0f,passing_1,0.0f);
      float new_1 = chosen_1 + q_1*weight;
      passing_row0[x] = new_1;
    }
  }
}
