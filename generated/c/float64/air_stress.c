/* The wind's stress, over the water's density.
   Written by `lugen generate`; do not edit. */
KERNEL(air_stress)
{
  FIELD(real, air, 0);
  FIELD(real, stress_x, 1);
  FIELD(real, stress_y, 2);
  const real calm_drag = reals[slot[0]];
  const real density_ratio = reals[slot[1]];
  const real drag_per_speed = reals[slot[2]];
  const real most_drag = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(air_row0, air[0][y][x_0]);
    ROW(air_row1, air[1][y][x_0]);
    ROW(stress_x_row0, stress_x[0][y][x_0]);
    ROW(stress_y_row0, stress_y[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real air_1 = air_row0[x];
      real air_2 = air_row1[x];
      real speed_1 = sqrt(air_1*air_1 + air_2*air_2);
      real factor_1 = density_ratio*speed_1*smaller(most_drag,calm_drag + drag_per_speed*speed_1);
      real new_1 = air_1*factor_1;
      real new_2 = air_2*factor_1;
      stress_x_row0[x] = new_1;
      stress_y_row0[x] = new_2;
    }
  }
}
