/* The velocity that a noise is drawn from.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void qg_flow(CONTROL, __global real *flow, __global real *pressure)
#endif
{
  ENTER;
  FIELD(flow, 0);
  FIELD(pressure, 1);
  const real per_dx = reals[SLOT(2, 0)];
  const real per_dy = reals[SLOT(2, 1)];
  const real per_f0 = reals[SLOT(2, 2)];
  EACH_ROW
  {
    realv factor_1 = REAL(0.5)*per_dy*per_f0;
    realv factor_2 = REAL(0.5)*per_dx*per_f0;
    realv new_3 = REAL(1.0);
    ALONG_ROW
    {
      realv pressure_1 = LOAD(pressure, 0, y - 1, x);
      realv pressure_2 = LOAD(pressure, 0, y + 1, x);
      realv span_1 = -pressure_1 + pressure_2;
      realv new_1 = -factor_1*span_1;
      realv pressure_3 = LOAD(pressure, 0, y, x - 1);
      realv pressure_4 = LOAD(pressure, 0, y, x + 1);
      realv span_2 = -pressure_3 + pressure_4;
      realv new_2 = factor_2*span_2;
      STORE(flow, 0, y, x, new_1);
      STORE(flow, 1, y, x, new_2);
      STORE(flow, 2, y, x, new_3);
    }
  }
}
