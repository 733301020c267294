/* The advection that undoes the relaxation.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_compensate_orthogonal)
{
  FIELD(real, displacement, 0);
  FIELD(real, epsilon, 1);
  FIELD(real, shifts, 2);
  const real compensation = reals[slot[0]];
  const real dt = reals[slot[1]];
  const real dx = reals[slot[2]];
  const real dy = reals[slot[3]];
  const real relaxation = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real pulled_1 = REAL(1.0) - exp(-dt*relaxation);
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
      real epsilon_1 = epsilon_row0[x];
      real distance_1 = compensation*epsilon_1*pulled_1;
      real shifts_1 = shifts_row0[x - 1];
      real shifts_2 = shifts_row0[x + 1];
      real span_1 = -shifts_1 + shifts_2;
      real tangent_1 = REAL(0.5)*span_1 + dx;
      real shifts_3 = shifts_row1[x];
      real shifts_4 = shifts_row2[x];
      real span_2 = -shifts_3 + shifts_4;
      real tangent_2 = REAL(0.5)*span_2 + dy;
      real per_area_1 = REAL(1.0)/(tangent_1*tangent_2);
      real new_1 = distance_1*per_area_1*tangent_2;
      real epsilon_2 = epsilon_row1[x];
      real distance_2 = compensation*epsilon_2*pulled_1;
      real new_2 = distance_2*per_area_1*tangent_1;
      displacement_row0[x] = new_1;
      displacement_row1[x] = new_2;
    }
  }
}
