/* The advection that undoes the relaxation.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_compensate_orthogonal)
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
    ROW(shifts_row0, shifts[0][y][x_0]);
    ROW(shifts_row1, shifts[1][y - 1][x_0]);
    ROW(shifts_row2, shifts[1][y + 1][x_0]);
    ROW(epsilon_row1, epsilon[1][y][x_0]);
    ROW(displacement_row0, displacement[0][y][x_0]);
    ROW(displacement_row1, displacement[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double epsilon_1 = epsilon_row0[x];
      double distance_1 = compensation*epsilon_1*pulled_1;
      double shifts_1 = shifts_row0[x - 1];
      double shifts_2 = shifts_row0[x + 1];
      double span_1 = -shifts_1 + shifts_2;
      double tangent_1 = 0.5*span_1 + dx;
      double shifts_3 = shifts_row1[x];
      double shifts_4 = shifts_row2[x];
      double span_2 = -shifts_3 + shifts_4;
      double tangent_2 = 0.5*span_2 + dy;
      double per_area_1 = 1/(tangent_1*tangent_2);
      double new_1 = distance_1*per_area_1*tangent_2;
      double epsilon_2 = epsilon_row1[x];
      double distance_2 = compensation*epsilon_2*pulled_1;
      double new_2 = distance_2*per_area_1*tangent_1;
      displacement_row0[x] = new_1;
      displacement_row1[x] = new_2;
    }
  }
}
