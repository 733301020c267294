/* The allowed step.
   Written by `lugen generate`; do not edit. */
__kernel void qg_step_limit(CONTROL, __global float *courant, __global float *pressure, __global float *rates)
{
  ENTER;
  FIELD(courant, 0);
  FIELD(pressure, 1);
  FIELD(rates, 2);
  const float dt = reals[SLOT(3, 0)];
  const int first_row = ints[SLOT(3, 1)];
  const float per_cfl = reals[SLOT(3, 2)];
  const float per_dx = reals[SLOT(3, 3)];
  const float per_dy = reals[SLOT(3, 4)];
  const float per_f0 = reals[SLOT(3, 5)];
  const float per_speed = reals[SLOT(3, 6)];
  const float viscous_rate = reals[SLOT(3, 7)];
  SHARE_ROW;
  EACH_ROW
  {
    const realv factor_1 = 0.5f*per_dy*per_f0;
    const realv factor_2 = 0.5f*per_dx*per_f0;
    realv reduced0 = 0;
    realv reduced1 = 0;
    ALONG_ROW
    {
      const realv pressure_1 = LOAD(pressure, 0, y - 1, x);
      const realv pressure_2 = LOAD(pressure, 0, y + 1, x);
      const realv span_1 = -pressure_1 + pressure_2;
      const realv speed_1 = -factor_1*span_1;
      const realv pressure_3 = LOAD(pressure, 0, y, x - 1);
      const realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      const realv span_2 = -pressure_3 + pressure_4;
      const realv speed_2 = factor_2*span_2;
      const realv crossing_1 = per_dx*magnitude(speed_1) + per_dy*magnitude(speed_2);
      const realv rate_1 = larger(viscous_rate, crossing_1*per_speed);
      const realv new_1 = per_cfl*rate_1;
      const realv new_2 = 0.05f*crossing_1*dt;
      ADD_MAX(reduced0, new_1);
      ADD_MAX(reduced1, new_2);
    }
    FINISH_MAX(reduced0, AT(rates, 0, 0, first_row + y));
    FINISH_MAX(reduced1, AT(courant, 0, 0, first_row + y));
  }
}
