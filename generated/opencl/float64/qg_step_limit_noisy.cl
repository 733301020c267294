/* The allowed step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_step_limit_noisy(CONTROL, __global real *courant, __global real *noise, __global real *pressure, __global real *rates)
#endif
{
  ENTER;
  FIELD(courant, 0);
  FIELD(noise, 1);
  FIELD(pressure, 2);
  FIELD(rates, 3);
  const real dt = reals[SLOT(4, 0)];
  const int first_row = ints[SLOT(4, 1)];
  const real per_cfl = reals[SLOT(4, 2)];
  const real per_dx = reals[SLOT(4, 3)];
  const real per_dy = reals[SLOT(4, 4)];
  const real per_f0 = reals[SLOT(4, 5)];
  const real per_speed = reals[SLOT(4, 6)];
  const real viscous_rate = reals[SLOT(4, 7)];
  SHARE_ROW;
  EACH_ROW
  {
    realv factor_1 = REAL(0.5)*per_dy*per_f0;
    realv factor_2 = REAL(0.5)*per_dx*per_f0;
    realv reduced0 = 0;
    realv reduced1 = 0;
    ALONG_ROW
    {
      realv pressure_1 = LOAD(pressure, 0, y - 1, x);
      realv pressure_2 = LOAD(pressure, 0, y + 1, x);
      realv span_1 = -pressure_1 + pressure_2;
      realv noise_1 = LOAD(noise, 2, y, x);
      realv speed_1 = -factor_1*span_1 + noise_1;
      realv pressure_3 = LOAD(pressure, 0, y, x - 1);
      realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      realv span_2 = -pressure_3 + pressure_4;
      realv noise_2 = LOAD(noise, 3, y, x);
      realv speed_2 = factor_2*span_2 + noise_2;
      realv crossing_1 = per_dx*magnitude(speed_1) + per_dy*magnitude(speed_2);
      realv rate_1 = larger(viscous_rate, crossing_1*per_speed);
      realv steady_1 = per_cfl*rate_1;
      realv noise_3 = LOAD(noise, 4, y, x);
      realv random_1 = REAL(4.5)*noise_3*(per_cfl*per_cfl);
      realv noisy_rate_1 = random_1 + steady_1 + sqrt(random_1*(REAL(2.0)*steady_1 + random_1));
      realv new_1 = REAL(0.05)*crossing_1*dt;
      ADD_MAX(reduced0, noisy_rate_1);
      ADD_MAX(reduced1, new_1);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, first_row + y));
    FINISH_MAX(reduced1, AT(courant, 0, 0, first_row + y));
  }
}
