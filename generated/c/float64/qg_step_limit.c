/* The allowed step.
   Written by `lugen generate`; do not edit. */
KERNEL(qg_step_limit)
{
  FIELD(real, courant, 0);
  FIELD(real, pressure, 1);
  FIELD(real, rates, 2);
  const real dt = reals[slot[0]];
  const int first_row = ints[slot[1]];
  const real per_cfl = reals[slot[2]];
  const real per_dx = reals[slot[3]];
  const real per_dy = reals[slot[4]];
  const real per_f0 = reals[slot[5]];
  const real per_speed = reals[slot[6]];
  const real viscous_rate = reals[slot[7]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real factor_1 = REAL(0.5)*per_dy*per_f0;
    real factor_2 = REAL(0.5)*per_dx*per_f0;
    real reduced0 = GOING_ON ? rates[0][0][first_row + y] : 0;
    real reduced1 = GOING_ON ? courant[0][0][first_row + y] : 0;
    ROW(pressure_row0, pressure[0][y - 1][x_0]);
    ROW(pressure_row1, pressure[0][y + 1][x_0]);
    ROW(pressure_row2, pressure[0][y][x_0]);
    #pragma omp simd reduction(max:reduced0) reduction(max:reduced1)
    for (int x = x_m; x <= x_M; x += 1)
    {
      real pressure_1 = pressure_row0[x];
      real pressure_2 = pressure_row1[x];
      real span_1 = -pressure_1 + pressure_2;
      real speed_1 = -factor_1*span_1;
      real pressure_3 = pressure_row2[x - 1];
      real pressure_4 = pressure_row2[x + 1];
      real span_2 = -pressure_3 + pressure_4;
      real speed_2 = factor_2*span_2;
      real crossing_1 = per_dx*magnitude(speed_1) + per_dy*magnitude(speed_2);
      real rate_1 = larger(viscous_rate,crossing_1*per_speed);
      real new_1 = per_cfl*rate_1;
      real new_2 = REAL(0.05)*crossing_1*dt;
      reduced0 = larger(reduced0, new_1);
      reduced1 = larger(reduced1, new_2);
    }
    rates[0][0][first_row + y] = reduced0;
    courant[0][0][first_row + y] = reduced1;
  }
}
