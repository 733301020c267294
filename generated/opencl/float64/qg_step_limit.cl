/* The allowed step.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_step_limit(CONTROL, __global real *courant, __global real *pressure, __global real *rates)
#endif
{
  ENTER;
  FIELD(courant, 0);
  FIELD(pressure, 1);
  FIELD(rates, 2);
  const real dt = reals[SLOT(3, 0)];
  const int first_row = ints[SLOT(3, 1)];
  const real per_cfl = reals[SLOT(3, 2)];
  const real per_dx = reals[SLOT(3, 3)];
  const real per_dy = reals[SLOT(3, 4)];
  const real per_f0 = reals[SLOT(3, 5)];
  const real per_speed = reals[SLOT(3, 6)];
  const real viscous_rate = reals[SLOT(3, 7)];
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
      realv speed_1 = -factor_1*span_1;
      realv pressure_3 = LOAD(pressure, 0, y, x - 1);
      realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      realv span_2 = -pressure_3 + pressure_4;
      realv speed_2 = factor_2*span_2;
      realv crossing_1 = per_dx*magnitude(speed_1) + per_dy*magnitude(speed_2);
      realv rate_1 = larger(viscous_rate, crossing_1*per_speed);
      realv new_1 = per_cfl*rate_1;
      realv new_2 = REAL(0.05)*crossing_1*dt;
      ADD_MAX(reduced0, new_1);
      ADD_MAX(reduced1, new_2);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, first_row + y));
    FINISH_MAX(reduced1, AT(courant, 0, 0, first_row + y));
  }
}
