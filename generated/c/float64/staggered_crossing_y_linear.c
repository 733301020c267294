/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_crossing_y_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, passing, 1);
  FIELD(real, risen, 2);
  FIELD(real, still, 3);
  const int first_entry = ints[slot[0]];
  const real keep = reals[slot[1]];
  const real weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(still_row0, still[2][y][x_0]);
    ROW(risen_row0, risen[0][y][x_0]);
    ROW(advecting_row0, advecting[1][y][x_0]);
    ROW(risen_row1, risen[0][y - 1][x_0]);
    ROW(passing_row0, passing[0][0][first_entry + x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real risen_1 = risen_row0[x];
      real advecting_1 = advecting_row0[x];
      real risen_2 = risen_row1[x];
      real chosen_1 = choose(advecting_1 > REAL(0.0),risen_2,risen_1);
      real q_1 = advecting_1*(chosen_1 + still_1);
      real passing_1 = passing_row0[x];
      real chosen_2 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
      real new_1 = chosen_2 + q_1*weight;
      passing_row0[x] = new_1;
    }
  }
}
