/* Add a stage's flux through a line of faces.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_tracer1_crossing_x_beside_linear)
{
  FIELD(real, advecting, 0);
  FIELD(real, outflows, 1);
  FIELD(real, passing, 2);
  FIELD(real, risen, 3);
  FIELD(real, still, 4);
  FIELD(real, tracer, 5);
  const int first_entry = ints[slot[0]];
  const real keep = reals[slot[1]];
  const real weight = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real passing_1 = passing[0][0][y + first_entry];
    real chosen_4 = choose(keep > REAL(0.0),passing_1,REAL(0.0));
    ROW(tracer_row0, tracer[0][y][x_0]);
    ROW(outflows_row0, outflows[0][y][x_0]);
    ROW(outflows_row1, outflows[1][y][x_0]);
    ROW(still_row0, still[1][y][x_0]);
    ROW(risen_row0, risen[0][y][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real tracer_1 = tracer_row0[x];
      real outflows_1 = outflows_row0[x];
      real outflows_2 = outflows_row1[x - 1];
      real q_1 = -outflows_1 + outflows_2;
      real still_1 = still_row0[x];
      real risen_1 = risen_row0[x];
      real advecting_1 = advecting_row0[x];
      real risen_2 = risen_row0[x - 1];
      real chosen_1 = choose(advecting_1 > REAL(0.0),risen_2,risen_1);
      real q_2 = advecting_1*(chosen_1 + still_1);
      real chosen_2 = choose(still_1 >= REAL(0.0),q_2,q_1);
      real tracer_2 = tracer_row0[x - 1];
      real chosen_3 = choose(chosen_2 > REAL(0.0),tracer_2,tracer_1);
      real new_1 = chosen_2*chosen_3*weight + chosen_4;
      passing[0][0][y + first_entry] = new_1;
    }
  }
}
