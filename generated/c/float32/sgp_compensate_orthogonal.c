/* The advection that undoes the relaxation.
   Written by `lugen generate`; do not edit. */
KERNEL(sgp_compensate_orthogonal)
{
  FIELD(float, displacement, 0);
  FIELD(float, epsilon, 1);
  FIELD(float, shifts, 2);
  const float compensation = reals[slot[0]];
  const float dt = reals[slot[1]];
  const float dx = reals[slot[2]];
  const float dy = reals[slot[3]];
  const float relaxation = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    float pulled_1 = 1.0f - expf(-dt*relaxation);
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
      float epsilon_1 = epsilon_row0[x];
      float distance_1 = compensation*epsilon_1*pulled_1;
      float shifts_1 = shifts_row0[x - 1];
      float shifts_2 = shifts_row0[x + 1];
      float span_1 = -shifts_1 + shifts_2;
      float tangent_1 = 0.5f*span_1 + dx;
      float shifts_3 = shifts_row1[x];
      float shifts_4 = shifts_row2[x];
      float span_2 = -shifts_3 + shifts_4;
      float tangent_2 = 0.5f*span_2 + dy;
      float per_area_1 = 1/(tangent_1*tangent_2);
      float new_1 = distance_1*per_area_1*tangent_2;
      float epsilon_2 = epsilon_row1[x];
      float distance_2 = compensation*epsilon_2*pulled_1;
      float new_2 = distance_2*per_area_1*tangent_1;
      displacement_row0[x] = new_1;
      displacement_row1[x] = new_2;
    }
  }
}
