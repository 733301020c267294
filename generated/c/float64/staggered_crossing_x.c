/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_crossing_x)
{
  FIELD(real, outflows, 0);
  FIELD(real, passing, 1);
  const int first_entry = ints[slot[0]];
  const real keep = reals[slot[1]];
  const real weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real passing_1 = passing[0][0][y + first_entry];
    real chosen_1 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
    ROW(outflows_row0, outflows[0][y][x_0]);
    ROW(outflows_row1, outflows[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real outflows_1 = outflows_row0[x];
      real outflows_2 = outflows_row1[x - 1];
      real q_1 = -outflows_1 + outflows_2;
      real new_1 = chosen_1 + q_1*weight;
      passing[0][0][y + first_entry] = new_1;
    }
  }
}
