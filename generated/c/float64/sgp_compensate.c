/* The advection that undoes the relaxation.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_compensate)
{
  FIELD(double, displacement, 0);
  FIELD(double, epsilon, 1);
  FIELD(double, shifts, 2);
  const double compensation = reals[slot[0]];
  const double dt = reals[slot[1]];
  const double dx = reals[slot[2]];
  const double dy = reals[slot[3]];
  const double relaxation = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double pulled_1 = 1.0 - exp(-dt*relaxation);
    ROW(epsilon_row0, epsilon[0][y][x_0]);
    ROW(shifts_row0, shifts[1][y - 1][x_0]);
    ROW(shifts_row1, shifts[1][y + 1][x_0]);
    ROW(epsilon_row1, epsilon[1][y][x_0]);
    ROW(shifts_row2, shifts[0][y - 1][x_0]);
    ROW(shifts_row3, shifts[0][y + 1][x_0]);
    ROW(shifts_row4, shifts[0][y][x_0]);
    ROW(shifts_row5, shifts[1][y][x_0]);
    ROW(displacement_row0, displacement[0][y][x_0]);
    ROW(displacement_row1, displacement[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double epsilon_1 = epsilon_row0[x];
      double distance_1 = compensation*epsilon_1*pulled_1;
      double shifts_1 = shifts_row0[x];
      double shifts_2 = shifts_row1[x];
      double span_1 = -shifts_1 + shifts_2;
      double tangent_1 = 0.5*span_1 + dy;
      double epsilon_2 = epsilon_row1[x];
      double distance_2 = compensation*epsilon_2*pulled_1;
      double shifts_3 = shifts_row2[x];
      double shifts_4 = shifts_row3[x];
      double span_2 = -shifts_3 + shifts_4;
      double tangent_2 = 0.5*span_2;
      double shifts_5 = shifts_row4[x - 1];
      double shifts_6 = shifts_row4[x + 1];
      double span_3 = -shifts_5 + shifts_6;
      double tangent_3 = 0.5*span_3 + dx;
      double shifts_7 = shifts_row5[x - 1];
      double shifts_8 = shifts_row5[x + 1];
      double span_4 = -shifts_7 + shifts_8;
      double tangent_4 = 0.5*span_4;
      double per_area_1 = 1.0/(tangent_1*tangent_3 - tangent_2*tangent_4);
      double new_1 = per_area_1*(distance_1*tangent_1 - distance_2*tangent_2);
      double new_2 = per_area_1*(-distance_1*tangent_4 + distance_2*tangent_3);
      displacement_row0[x] = new_1;
      displacement_row1[x] = new_2;
    }
  }
}
